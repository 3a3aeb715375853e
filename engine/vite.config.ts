// Builds one entry of the library as a single readable file, in both formats: `index`, or with `--mode read`, `read`.
import { defineConfig, type Plugin, type Rolldown } from "vite";

const FORWARD = `// Node scans a CommonJS file for its exports before an ES module may import it, which takes longer than loading the
// library does. Through this file, it scans only these lines.
const library = require("./index.js");
module.exports = library;
`;

/** Marks the CommonJS folder as such, and lets `import` reach it, so that a program in Node holds one copy. */
const commonJsEntries: Plugin = {
  name: "tomlens-commonjs-entries",
  generateBundle({ format }, bundle) {
    if (format !== "cjs") return;
    const names = Object.values(bundle).flatMap((file) => (file.type === "chunk" ? file.exports : []));
    const files = {
      "package.json": '{ "type": "commonjs" }\n',
      "forward.js": FORWARD,
      "import.mjs": `import library from "./forward.js";\nexport const { ${names.join(", ")} } = library;\n`,
    };
    for (const [fileName, source] of Object.entries(files)) this.emitFile({ type: "asset", fileName, source });
  },
};

export default defineConfig(({ mode }) => {
  const isMain = mode !== "read";
  const name = isMain ? "index" : "read";
  // With `const` left as it is, the runtime can fold the engine's constants into optimised code.
  const output: Rolldown.OutputOptions = { entryFileNames: `${name}.js`, topLevelVar: false };
  return {
    publicDir: false,
    plugins: isMain ? [commonJsEntries] : [],
    build: {
      target: "es2022",
      minify: false,
      sourcemap: true,
      reportCompressedSize: false,
      outDir: "dist/engine",
      emptyOutDir: isMain,
      lib: { entry: `engine/${name}.ts` },
      rolldownOptions: {
        output: [
          { ...output, format: "es", dir: "dist/engine" },
          { ...output, format: "cjs", dir: "dist/commonjs" },
        ],
      },
    },
  };
});
