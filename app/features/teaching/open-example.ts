import { warn } from "../../session/notices";
import { store } from "../../session/store";

let latestRequest = 0;

/** Loads the examples, and opens a sample or a lesson. */
export async function openExample(id: string): Promise<void> {
  const [request, { work }] = [++latestRequest, store.getState()];
  const course = await import("./course").catch(() => undefined);
  // On a slow connection, the user may have opened something else by now.
  if (request !== latestRequest || work !== store.getState().work) return;
  if (course) course.showExample(id);
  else warn("load", "The examples could not be loaded. Check your connection, and reload the page.");
}
