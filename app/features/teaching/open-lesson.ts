import { warn } from "../../session/notices";

/** Loads the course, and opens one of its lessons. */
export async function openLesson(id: string): Promise<void> {
  const course = await import("./course").catch(() => undefined);
  if (course) course.showLesson(id);
  else warn("load", "The lessons could not be loaded. Check your connection, and reload the page.");
}
