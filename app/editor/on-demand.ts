import { Compartment, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

interface Loaded {
  extension: Extension;
  /** Acts on what was typed while the extension was on its way. */
  catchUp?(view: EditorView): void;
}

/** An extension that is fetched when its editor first has the focus, so that it does not delay the first paint. */
export function onDemand(load: () => Promise<Loaded>): Extension {
  const slot = new Compartment();
  let installed: Extension | undefined;
  const install = async (view: EditorView) => {
    if (installed) return;
    const { doc } = view.state;
    // The editor works without it, and the next focus tries again.
    const loaded = await load().catch(() => undefined);
    if (!loaded || installed) return;
    installed = loaded.extension;
    view.dispatch({ effects: slot.reconfigure(installed) });
    if (view.hasFocus && view.state.doc !== doc) loaded.catchUp?.(view);
  };
  const onFocus = EditorView.domEventObservers({ focus: (_, view) => void install(view) });
  return {
    // A new text starts the editor afresh. The extension's timers outlive the old state, and expect it in the new one.
    get extension() {
      return [slot.of(installed ?? []), onFocus];
    },
  };
}
