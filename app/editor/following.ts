import type { Extension } from "@codemirror/state";
import { type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { keepAsking, type RequestOf } from "../session/client/engine";
import { latestOnly } from "../session/scheduling";
import { type Watched, watch } from "../session/store";
import type { Queries } from "../worker/queries";

/**
 * Runs `work` at first, when one of `fields` changes, and after the updates that `when` picks. By then the editor has
 * the store's text, and may be changed. After any wait, `isAlive` tells whether the editor has since started afresh.
 */
export function following(
  fields: readonly Watched[],
  work: (view: EditorView, isAlive: () => boolean) => Promise<void> | void,
  when?: (update: ViewUpdate) => boolean,
): Extension {
  return ViewPlugin.define((view) => {
    let alive = true;
    const run = latestOnly(async () => {
      // An editor cannot be changed while it updates.
      await Promise.resolve();
      if (alive) await work(view, () => alive);
    });
    const unwatch = watch(fields, run);
    run();
    return {
      update: (update) => when?.(update) && run(),
      destroy() {
        alive = false;
        unwatch();
      },
    };
  });
}

/** Sends a question along with each update for as long as the editor lives, which saves it a trip to the worker. */
export const askingAhead = <Name extends keyof Queries>(
  name: Name,
  request: (view: EditorView) => RequestOf<Name> | undefined,
): Extension => ViewPlugin.define((view) => ({ destroy: keepAsking(name, () => request(view)) }));
