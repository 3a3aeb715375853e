import { Compartment, type Extension } from "@codemirror/state";
import { type EditorView, ViewPlugin } from "@codemirror/view";

interface Loaded {
  extension: Extension;
  /** Acts on what was typed while the extension was on its way. */
  catchUp?(view: EditorView): void;
}

/** An extension that is fetched when its editor first has the focus, so that it does not delay the first paint. */
export function onDemand(load: () => Promise<Loaded>): Extension {
  const slot = new Compartment();
  const empty: Extension = [];
  const install = async (view: EditorView) => {
    const { doc } = view.state;
    // The editor works without it, and the next focus tries again.
    const loaded = await load().catch(() => undefined);
    if (!loaded || slot.get(view.state) !== empty) return;
    view.dispatch({ effects: slot.reconfigure(loaded.extension) });
    if (view.hasFocus && view.state.doc !== doc) loaded.catchUp?.(view);
  };
  const onFocus = ViewPlugin.define(
    (view) => {
      // A new text starts the editor afresh, perhaps while it has the focus.
      if (view.hasFocus) void install(view);
      return {};
    },
    { eventObservers: { focus: (_, view) => void install(view) } },
  );
  return [slot.of(empty), onFocus];
}
