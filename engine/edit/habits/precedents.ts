// What the file has already that a new value can take after. Every habit is a question put to these.
import { firstSpelling, type Item, List, Scalar, Table } from "../../model/items.js";
import type { Entry } from "../../syntax/nodes.js";
import type { TableForm } from "../pieces.js";
import { elementsAround, neighboursIn } from "../survey/neighbours.js";
import type { Survey } from "../survey/survey.js";
import { formOf, likeness, type Shape } from "./likeness.js";
import { LocalStyle, lastEntryIn } from "./local-style.js";

/** How many tables or arrays like a value's own are searched for its cousins, so that a lock file's 500 packages are not. */
const MOST_PEERS = 12;

function lazy<T>(find: () => T): () => T {
  let found: T | undefined;
  return () => {
    found ??= find();
    return found;
  };
}

const fits = (item: Item, { type }: Shape): boolean =>
  type === "table" ? item instanceof Table : item instanceof List;

/** The most alike first, and among equals the nearest. */
function byLikeness(items: readonly Item[], shape: Shape): Item[] {
  const scored = items.filter((item) => fits(item, shape)).map((item) => ({ item, score: likeness(item, shape) }));
  return scored.sort((a, b) => b.score - a.score).map(({ item }) => item);
}

/** The table or array that a value goes into. It may be new itself. */
interface Holder {
  /** How it is written. An array in brackets is `inline`. */
  form: TableForm;
  isInBrackets: boolean;
  /** Whether only the headers of its sub-tables name it. */
  isImplied?: boolean;
  /** Others like it. */
  peers(): Item[];
  /** Its children, from the value's place outward. While it has none, those of its cousins and of others with its keys. */
  children(): Item[];
  /** Where the search of the file starts. */
  near(): Entry | undefined;
}

/** The precedents for one value. Each list is worked out when first asked for, the best first. */
export class Precedents {
  private readonly findCousins = lazy((): Item[] => {
    const { key } = this;
    if (key === undefined) return [];
    const found = this.holder.peers().map((peer) => (peer instanceof Table ? peer.children.get(key) : undefined));
    return found.filter((cousin) => cousin !== undefined);
  });

  private readonly findRelatives = lazy(() => childrenOfAll(this.survey, this.holder.peers()));

  private readonly findStyle = lazy(() => new LocalStyle(this.survey.editor.source, this.holder.near()));

  private constructor(
    readonly survey: Survey,
    readonly holder: Holder,
    /** None for an element. */
    readonly key: string | undefined,
  ) {}

  /** For a child of a container that is in the text, next to the child `near` or else at its end. */
  static in(survey: Survey, container: Table | List, key: string | undefined, near?: Item): Precedents {
    const peers = (): Item[] => survey.once(peersOf, container);
    const children = lazy(() => {
      const own = neighboursIn(survey, container, near);
      return own.length || !container.parent ? own : childrenOfAll(survey, Precedents.at(survey, container).cousins);
    });
    const holder: Holder = {
      form: formOf(container),
      isImplied: container.form === "implied",
      isInBrackets: !!(container instanceof Table ? container.braces : container.entry),
      peers,
      children,
      near: () => (near && firstSpelling(near)) ?? lastEntryIn(survey.editor.source, container),
    };
    return new Precedents(survey, holder, key);
  }

  /** For what takes the place of an item, which is then the first of its siblings. */
  static at(survey: Survey, item: Item): Precedents {
    return Precedents.in(
      survey,
      item.parent as Table | List,
      typeof item.key === "string" ? item.key : undefined,
      item,
    );
  }

  /** The same key in other tables like its own. */
  get cousins(): Item[] {
    return this.findCousins();
  }

  /** The other children of its table or array. */
  get siblings(): Item[] {
    return this.holder.children();
  }

  /** The children of other tables like its own. */
  get relatives(): Item[] {
    return this.findRelatives();
  }

  /** The habits of the file around it. */
  get style(): LocalStyle {
    return this.findStyle();
  }

  /** The cousins and then the siblings that are tables or arrays as it is. */
  modelsFor(shape: Shape): Item[] {
    return [...byLikeness(this.cousins, shape), ...byLikeness(this.siblings, shape)];
  }

  /** Gives the precedents for each child of the value, which is a new table or array written in `form`. */
  inside(shape: Shape, form: TableForm): (key: string | undefined) => Precedents {
    const { survey, holder } = this;
    const peers = lazy(() => this.modelsFor(shape).slice(0, MOST_PEERS));
    const inner: Holder = {
      form,
      isInBrackets: holder.isInBrackets || form === "inline",
      peers,
      children: lazy(() =>
        childrenOfAll(
          survey,
          peers().filter((peer) => this.cousins.includes(peer) || likeness(peer, shape) > 0),
        ),
      ),
      near: holder.near,
    };
    return (key) => new Precedents(survey, inner, key);
  }
}

/** How many tables or arrays lend their children as precedents. A few give a vote enough voters. */
const MOST_LENDERS = 4;

function childrenOfAll(survey: Survey, items: readonly Item[]): Item[] {
  return items.slice(0, MOST_LENDERS).flatMap((item) => (item instanceof Scalar ? [] : neighboursIn(survey, item)));
}

/** The tables or arrays that are like one in the text: its cousins, and then its siblings. */
function peersOf(container: Item, survey: Survey): Item[] {
  const { parent, type } = container;
  if (!parent) return [];
  const isPeer = (item: Item): boolean => item !== container && item.type === type;
  // An element has no cousins.
  if (parent instanceof List) return elementsAround(parent, container, isPeer, MOST_PEERS);
  const { cousins, siblings } = Precedents.at(survey, container);
  return cousins.concat(siblings).filter(isPeer).slice(0, MOST_PEERS);
}
