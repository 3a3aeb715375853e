import { json } from "@codemirror/lang-json";
import { Annotation, Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { basics } from "../../editor/basics";
import { mount } from "../../editor/mounting";
import { lined, overlay } from "../../editor/overlay";
import { undoKeys } from "../../editor/undo";
import { bufferOf, type TextBuffer } from "../../session/buffer";
import { askCurrent, isSettled, settled } from "../../session/client/engine";
import { Delay, latestOnly } from "../../session/scheduling";
import { store, watch } from "../../session/store";
import { changesTo, rebased, withKey } from "../../session/typed-text";
import { offerUndo } from "../../session/undo";
import type { Span } from "../../shared/spans";
import { TypingRun } from "../typing/typing-run";
import { type DataState, data } from "./data-state";

/** Printing a large document takes long enough to hold up typing in the other editors. */
const LARGE_LENGTH = 50_000;
const PAUSE_MS = 400;

const fromPage = Annotation.define<boolean>();
const isTagged = () => data.getState().kind === "tagged";

/** The result as JSON. What is typed in it becomes edits, as typing in Result does. It lasts as long as the page. */
class JsonEditor {
  private readonly view: EditorView;
  /** The edits as this editor last wrote them. While they stand, its text stays as it was typed. */
  private ownEdits: TextBuffer | undefined;
  /** The path of the item that it last went to. */
  private followed: string | undefined;

  private readonly run = new TypingRun(() => {
    let other = data.getState();
    return () => {
      const now = data.getState();
      data.setState(other);
      other = now;
      this.ownEdits = undefined;
      this.refresh();
    };
  });

  constructor() {
    const onUpdate = EditorView.updateListener.of(({ docChanged, transactions, changes, startState, state }) => {
      if (transactions.some((transaction) => transaction.isUserEvent("select"))) this.run.end();
      if (!docChanged || transactions.some((transaction) => transaction.annotation(fromPage))) return;
      const { typed } = data.getState();
      this.run.noteKey({ isBehind: typed?.isJudged === false });
      data.setState({ typed: withKey(typed, { text: state.doc, step: { base: startState.doc, changes } }) });
      this.write();
    });
    const selected = overlay(["selection", data.fields("printings")], async (view, inView) => {
      const place = await this.follow();
      return place ? lined(view.state.doc, place, inView, "line-selected") : [];
    });
    this.view = new EditorView({ extensions: [basics("JSON"), json(), onUpdate, undoKeys("result"), selected] });
  }

  /** Puts it on the page, and keeps it current until the function that it returns is called. */
  show(parent: HTMLElement): () => void {
    const pause = new Delay(PAUSE_MS, this.refresh);
    const stops = [
      mount(this.view, parent),
      () => pause.cancel(),
      watch(["analysis"], ({ source }) => (source.text.length > LARGE_LENGTH ? pause.restart() : this.refresh())),
      watch(["source", "options", data.fields("kind")], () => {
        this.ownEdits = undefined;
      }),
      watch([data.fields("kind")], this.refresh),
      // The user has gone on to another pane, so the text need no longer stay as it was typed.
      watch(["selection"], () => {
        if (!this.ownEdits || this.view.hasFocus) return;
        this.ownEdits = undefined;
        this.refresh();
      }),
    ];
    this.ownEdits = undefined;
    this.refresh();
    return () => {
      for (const stop of stops) stop();
    };
  }

  /** What is typed and not written fits only its own kind of JSON. Undo brings it back, with that kind. */
  choose(kind: DataState["kind"]): void {
    this.run.end();
    if (data.getState().typed) {
      this.run.noteKey({ isBehind: false });
      offerUndo("Put away the JSON that was not in Edits yet.");
    }
    data.setState({ kind, typed: null, problem: "" });
  }

  /** Takes back what is typed and not written. */
  discard(): void {
    const { typed } = data.getState();
    this.run.end();
    if (typed) this.view.dispatch({ changes: typed.changes.invert(typed.base) });
    this.view.focus();
  }

  /** Shows the result's JSON, with whatever is typed and not written. Only what differs is changed, so nothing scrolls. */
  private readonly refresh = latestOnly(async () => {
    if (this.ownEdits === store.getState().edits) return;
    const text = await askCurrent("json", { tagged: isTagged() });
    if (text === undefined || this.ownEdits === store.getState().edits) return;
    const before = data.getState().typed;
    const printed = bufferOf(text);
    const typed = before && rebased(before, printed);
    const changes = changesTo(this.view.state.doc, typed?.shown ?? printed);
    this.view.dispatch({ changes, annotations: [fromPage.of(true), Transaction.addToHistory.of(false)] });
    data.setState(({ problem, printings }) => ({ typed, problem: typed ? problem : "", printings: printings + 1 }));
    if (typed) this.write();
  });

  private readonly write = latestOnly(async () => {
    if (!(await settled())) return;
    const { typed } = data.getState();
    const { analysis } = store.getState();
    if (!typed) return;
    const rewrite = await askCurrent("rewriteJson", {
      json: typed.shown.text.toString(),
      tagged: isTagged(),
      ...this.run.own,
    });
    // Whatever changed meanwhile asks again.
    if (!rewrite || store.getState().analysis !== analysis || data.getState().typed !== typed) return;
    if (rewrite.obstacle?.kind === "blocked")
      return data.setState({ typed: { ...typed, isJudged: true }, problem: rewrite.obstacle.reason });
    this.run.write(rewrite);
    this.ownEdits = store.getState().edits;
    data.setState({ typed: null, problem: "" });
  });

  /** Finds the selected item, and scrolls to it if it was not selected before. */
  private async follow(): Promise<Span | undefined> {
    const { selection, edits } = store.getState();
    const isAsPrinted = () => !data.getState().typed && this.ownEdits !== edits && this.view.state.doc.length > 0;
    if (!this.view.dom.isConnected || !isSettled() || !isAsPrinted()) return undefined;
    const place = await askCurrent("placeInJson", { selection, tagged: isTagged() });
    if (!place || !isAsPrinted() || place.to > this.view.state.doc.length) return undefined;
    const key = JSON.stringify(place.path);
    if (key !== this.followed && !this.view.hasFocus)
      this.view.dispatch({
        selection: { anchor: place.from },
        effects: EditorView.scrollIntoView(place.from, { yMargin: 60 }),
      });
    this.followed = key;
    return place;
  }
}

export const jsonEditor = new JsonEditor();
