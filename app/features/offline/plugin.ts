import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Plugin, transformWithOxc } from "vite";

/** Compare's libraries are large and most visitors never run them, so a first visit does not fetch them. */
const isKeptWhenUsed = (file: string) => /^assets\/compare-worker-|\.wasm$/.test(file);

/** Writes `sw.js`: the service worker, with this release's name and the list of its files. */
export function offline(): Plugin {
  let root = "";
  let publicDir = "";
  return {
    name: "tomlens-offline",
    apply: "build",
    enforce: "post",
    configResolved(config) {
      ({ root, publicDir } = config);
    },
    async generateBundle(_, bundle) {
      const copied = readdirSync(publicDir);
      const hash = createHash("sha256");
      for (const name of copied) hash.update(readFileSync(join(publicDir, name)));
      for (const file of Object.values(bundle)) hash.update(file.type === "chunk" ? file.code : file.source);
      const files = [...Object.keys(bundle), ...copied].map((name) => (name === "index.html" ? "./" : name));
      const release = {
        name: hash.digest("hex").slice(0, 16),
        files: files.filter((file) => !isKeptWhenUsed(file)),
        keptWhenUsed: files.filter(isKeptWhenUsed),
      };
      const entry = join(root, "app/features/offline/service-worker.ts");
      const { code } = await transformWithOxc(readFileSync(entry, "utf8"), entry);
      const source = `const RELEASE = ${JSON.stringify(release)};\n${code}`;
      this.emitFile({ type: "asset", fileName: "sw.js", source });
    },
  };
}
