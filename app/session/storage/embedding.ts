import { TABS, type Tab } from "../../repro/snapshot";
import type { Side } from "../../shared/sides";

export type EmbedPane = Side | "edits" | Tab;

export const EMBED_PANES: readonly EmbedPane[] = ["source", "edits", "result", ...TABS];
export const USUAL_PANES: readonly EmbedPane[] = ["source", "edits", "result"];

/** The panes that an address's query asks for, as in `?embed=source,tree`. Nothing where it asks for the whole page. */
export function panesIn(query: string): readonly EmbedPane[] | undefined {
  const names = new URLSearchParams(query).get("embed")?.split(",");
  if (!names) return undefined;
  const panes = EMBED_PANES.filter((pane) => names.includes(pane));
  return panes.length ? panes : USUAL_PANES;
}

/** The panes of this page, where it is a frame in someone else's. */
export const EMBEDDED = panesIn(globalThis.location?.search ?? "");

/** The address of the whole page for a link's fragment, wherever this one is shown. */
export function addressOf(fragment: string): string {
  const address = new URL(fragment, location.href);
  if (EMBEDDED) address.search = "";
  return address.href;
}

const attribute = (text: string) => text.replace(/[&<>"'\r\n]/g, (character) => `&#${character.charCodeAt(0)};`);

/** HTML that shows a link's work in some panes. */
export function embedSnippet(link: string, panes: readonly EmbedPane[], title: string, height: number): string {
  const address = Object.assign(new URL(link), { search: `embed=${panes.join(",")}` });
  const style = `width: 100%; height: ${height}px; border: 1px solid #8886; border-radius: 6px`;
  return `<iframe src="${attribute(address.href)}" title="${attribute(title)}" style="${style}" loading="lazy" allow="clipboard-write"></iframe>`;
}
