import type { Change } from "./changes.js";
import { countWhile } from "./lists.js";

/** A stretch of a changed text. It ends where the next piece starts. */
interface Piece {
  readonly from: number;
  /** Where it started in the text before. For new text, where that was written. */
  readonly origin: number;
  /** For new text, the id of its first character. */
  readonly id: number | undefined;
}

/** A text in terms of an earlier one. */
type Layer = readonly Piece[];

/** The newest of some layers that are not joined yet. */
interface Waiting {
  layer: Layer;
  earlier: Waiting | undefined;
  count: number;
}

/** Joining forgets text that was written over, so a document that is edited for days does not grow without end. */
const MOST_WAITING = 2000;

const indexAt = (layer: Layer, offset: number): number => countWhile(layer, ({ from }) => from <= offset) - 1;

/** What is left of a piece from an offset on, placed at `from`. */
function restOf(piece: Piece, offset: number, from: number): Piece {
  const skipped = offset - piece.from;
  return piece.id === undefined
    ? { from, origin: piece.origin + skipped, id: undefined }
    : { from, origin: piece.origin, id: piece.id + skipped };
}

/** One layer with the effect of two. */
function join(older: Layer, newer: Layer): Layer {
  const joined: Piece[] = [];
  let at = 0;
  newer.forEach(({ from, origin, id }, i) => {
    while ((older[at + 1]?.from ?? Infinity) <= origin) at++;
    const first = restOf(older[at] as Piece, origin, from);
    joined.push(id === undefined ? first : { from, origin: first.origin, id });
    const end = id === undefined ? origin + (newer[i + 1]?.from ?? Infinity) - from : origin;
    for (let next = older[at + 1]; next && next.from < end; next = older[++at + 1]) {
      joined.push(restOf(next, next.from, from + next.from - origin));
    }
  });
  return joined;
}

/**
 * Gives each character of a text a number that it keeps while the text changes. Those of the first text are numbered
 * by their offsets, and new ones get higher numbers. Code that is written over, such as a renamed key, hands the
 * number of its first character to what replaces it.
 */
export class CharacterIds {
  /** The oldest first. Layers of like size are joined, so that there are only a few however many edits are made. */
  private joined: readonly Layer[] = [];
  /** The layers since. Joining them waits until an id is asked for, which most edits far from comments never do. */
  private waiting: Waiting | undefined;
  private unused: number;

  constructor(private readonly firstLength: number) {
    this.unused = firstLength + 1;
  }

  get hasChanged(): boolean {
    return !!this.waiting || this.joined.length > 0;
  }

  /** Whether an id is that of a character of the first text, and so its offset there. */
  isOriginal(id: number): boolean {
    return id <= this.firstLength;
  }

  /** The id that the next new character gets. */
  get next(): number {
    return this.unused;
  }

  at(offset: number): number {
    const layers = this.layers();
    let at = offset;
    for (let i = layers.length - 1; i >= 0; i--) {
      const layer = layers[i] as Layer;
      const piece = layer[indexAt(layer, at)] as Piece;
      if (piece.id !== undefined) return piece.id + at - piece.from;
      at += piece.origin - piece.from;
    }
    return at;
  }

  /** Where a character of the first text is now. If it is gone, where it would be. */
  offsetOf(id: number): number {
    let at = id;
    for (const layer of this.layers()) {
      const index = countWhile(layer, ({ origin }) => origin <= at) - 1;
      const piece = layer[index];
      const end = layer[index + 1]?.from ?? Infinity;
      at = piece && piece.id === undefined ? Math.min(end, piece.from + at - piece.origin) : end;
    }
    return at;
  }

  /** Follows some changes. `inverse` undoes them, one for one. */
  record(changes: readonly Change[], inverse: readonly Change[]): void {
    const pieces: Piece[] = [{ from: 0, origin: 0, id: undefined }];
    const add = (piece: Piece): void => {
      if (pieces.at(-1)?.from === piece.from) pieces.pop();
      pieces.push(piece);
    };
    changes.forEach(({ from, to, insert }, i) => {
      const { from: start, to: end, insert: old } = inverse[i] as Change;
      if (insert === old) return;
      const kept = insert && old && insert[0] !== "#" && old[0] !== "#" ? 1 : 0;
      add({ from: start + kept, origin: from + kept, id: this.unused });
      add({ from: end, origin: to, id: undefined });
      this.unused += insert.length;
    });
    this.waiting = { layer: pieces.slice(), earlier: this.waiting, count: (this.waiting?.count ?? 0) + 1 };
    if (this.waiting.count > MOST_WAITING) this.layers();
  }

  /** Gives a function that forgets the changes that are recorded from now on. */
  checkpoint(): () => void {
    const { joined, waiting } = this;
    return () => {
      this.joined = joined;
      this.waiting = waiting;
    };
  }

  private layers(): readonly Layer[] {
    if (!this.waiting) return this.joined;
    const newest: Layer[] = [];
    for (let each: Waiting | undefined = this.waiting; each; each = each.earlier) newest.push(each.layer);
    const layers = [...this.joined];
    for (let layer of newest.reverse()) {
      while ((layers.at(-1)?.length ?? Infinity) <= layer.length * 2) layer = join(layers.pop() as Layer, layer);
      layers.push(layer);
    }
    this.joined = layers;
    this.waiting = undefined;
    return layers;
  }
}
