// The build that Node runs. Loading all of the library takes longer than reading a file, and only `require` can load
// the rest when it is first called for. It also serves tools that cannot `require` an ES module, such as Jest.
import { defineConfig, type Plugin } from "vite";
import esModule, { compact } from "./vite.config.js";

/** A file goes to the first part that it matches. Loading needs only `reading` and the entry. */
const PARTS = {
  reading:
    /engine\/(?:base\/(?:builds|characters|errors|limits|suggest|versions)|values\/(?:dates|given|numbers|strings|types)|syntax\/(?:parser|scanner|tape)|model\/(?:data|definitions|read|typed)|decor\/(?:policy-names|settle))\.ts/,
  structure: /engine\/(?:base|values|syntax|model|decor|edit\/editor)/,
  editing: /engine\/(?:edit|script|write|audit|inspect)/,
};
const LATE = "(require_(?:structure|editing))";

/** Makes those two require the late parts where they use them, and not at their top. */
const lateParts: Plugin = {
  name: "tomlens-late-parts",
  renderChunk(code, { isEntry, name }) {
    if (!isEntry && name !== "reading") return undefined;
    const late = code
      .replace(new RegExp(`^exports\\.([a-z]\\w+) = ${LATE}(\\..+);`, "gm"), "exports.$1 = (...all) => $2$3(...all);")
      .replace(new RegExp(`${LATE}\\.`, "g"), "($1()).")
      .replace(new RegExp(`^const ${LATE} = (.*);`, "gm"), "let $1_part; const $1 = () => ($1_part ??= $2);");
    // No line has moved, so the map still holds.
    return { code: late, map: null };
  },
};

/** Marks the folder as CommonJS, and adds the ES module through which `import` reaches it. */
const entries: Plugin = {
  name: "tomlens-entries",
  generateBundle(_, bundle) {
    const names = Object.values(bundle).flatMap((file) => (file.type === "chunk" && file.isEntry ? file.exports : []));
    const source = `import library from "./index.js";\nexport const { ${names.join(", ")} } = library;\n`;
    this.emitFile({ type: "asset", fileName: "import.mjs", source });
    this.emitFile({ type: "asset", fileName: "package.json", source: '{ "type": "commonjs" }\n' });
  },
};

const groups = Object.entries(PARTS).map(([name, test], i, all) => ({ name, test, priority: all.length - i }));

export default defineConfig({
  ...esModule,
  plugins: [lateParts, entries],
  build: {
    ...esModule.build,
    outDir: "dist/commonjs",
    lib: { entry: "engine/index.ts", formats: ["cjs"], fileName: () => "index.js" },
    rolldownOptions: {
      preserveEntrySignatures: "allow-extension",
      output: {
        ...compact,
        chunkFileNames: "[name].js",
        externalLiveBindings: false,
        codeSplitting: { groups, includeDependenciesRecursively: false },
      },
    },
  },
});
