import { useSyncExternalStore } from "react";

/** The first that fits decides, and a phone held upright fits none. styles/small-screens.css has the same sizes. */
const SCREENS = [
  ["wide", matchMedia("(min-width: 1000px)")],
  ["low", matchMedia("(min-width: 560px) and (max-height: 519px)")],
  ["tablet", matchMedia("(min-width: 700px)")],
] as const;

export type Screen = (typeof SCREENS)[number][0] | "phone";

function onResize(notify: () => void): () => void {
  const listeners = new AbortController();
  for (const [, query] of SCREENS) query.addEventListener("change", notify, { signal: listeners.signal });
  return () => listeners.abort();
}

export const useScreen = (): Screen =>
  useSyncExternalStore(onResize, () => SCREENS.find(([, query]) => query.matches)?.[0] ?? "phone");
