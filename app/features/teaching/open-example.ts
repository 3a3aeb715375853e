import { warn } from "../../session/notices";

/** Loads the examples, and opens a sample or a lesson. */
export async function openExample(id: string): Promise<void> {
  const course = await import("./course").catch(() => undefined);
  if (course) course.showExample(id);
  else warn("load", "The examples could not be loaded. Check your connection, and reload the page.");
}
