import { inform } from "./notices";
import { store } from "./store";

/** Whether the browser took the text. It waits for the text itself, and leaves the clipboard alone if none comes. */
async function promiseToClipboard(making: Promise<string | undefined>): Promise<boolean> {
  const content = making.then((text) => text ?? Promise.reject(new Error("There is nothing to copy.")));
  // A browser that refuses at once never looks at the promise.
  content.catch(() => undefined);
  try {
    await navigator.clipboard.write([new ClipboardItem({ "text/plain": content })]);
    return true;
  } catch {
    return false;
  }
}

/**
 * Copies a text, or the promise of one, and says so. Where the clipboard is denied, the text is shown to be copied by
 * hand. A promise of `undefined` copies nothing and says nothing. Returns whether the text was copied.
 *
 * Call it within the click, before any `await`: WebKit refuses the clipboard later.
 *   copy("link", makeLink())          works everywhere
 *   copy("link", await makeLink())    fails in WebKit
 */
export async function copy(what: string, making: string | Promise<string | undefined>): Promise<boolean> {
  const isTaken = await promiseToClipboard(Promise.resolve(making));
  const text = await making;
  if (text === undefined) return false;
  try {
    // Older browsers take no such promise, but let the page write late.
    if (!isTaken) await navigator.clipboard.writeText(text);
    inform("output", `Copied the ${what}.`);
    return true;
  } catch {
    store.setState({ dialog: { kind: "copy", what, text } });
    return false;
  }
}
