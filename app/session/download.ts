import { writeRepro } from "../repro/repro-file";
import { snapshotOf, store } from "./store";

export function download(name: string, text: string): void {
  // A text type would make the browser add `.txt` to names such as Pipfile.
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function saveSource(): void {
  const { name, source } = store.getState();
  download(name, source.text.toString());
}

export function saveRepro(): void {
  const snapshot = snapshotOf(store.getState());
  download(`${snapshot.name.replace(/\.toml$/i, "")}.tomlens.json`, writeRepro(snapshot));
}
