import { choiceAmong, fieldsOf, parseJson } from "../repro/snapshot";
import { storage } from "./storage/local-storage";
import { store, watch } from "./store";

const KEY = "tomlens:preferences";
export const THEMES = ["system", "light", "dark"] as const;
const SWITCHES = ["showWhitespace", "wrapsLines", "foldsUnchanged", "linksScrolling"] as const;
const KEPT = ["theme" as const, ...SWITCHES];

/** Keeps the choices that belong to the person and not to the work. */
export function startPreferences(): void {
  const saved = fieldsOf(parseJson(storage.getItem(KEY) ?? ""));
  for (const name of SWITCHES) if (typeof saved[name] === "boolean") store.setState({ [name]: saved[name] });
  store.setState({ theme: choiceAmong(THEMES, saved.theme) });
  document.documentElement.dataset.theme = store.getState().theme;
  watch(KEPT, (state) => {
    document.documentElement.dataset.theme = state.theme;
    storage.setItem(KEY, JSON.stringify(state, KEPT));
  });
}

/** The sizes that the user gave to some panes, if each has one. */
export function keptLayout(id: string, panes: string[]): Record<string, number> | undefined {
  const saved = fieldsOf(parseJson(storage.getItem(`${KEY}:${id}`) ?? ""));
  const sizes = panes.map((pane) => [pane, Number(saved[pane])] as const);
  return sizes.every(([, size]) => size > 0 && size <= 100) ? Object.fromEntries(sizes) : undefined;
}

export function keepLayout(id: string, layout: Record<string, number>): void {
  storage.setItem(`${KEY}:${id}`, JSON.stringify(layout));
}
