import { defineConfig, type Plugin } from "vite";
import esModule from "./vite.config.js";

/** Tells Node and TypeScript that the code and the types in this folder are CommonJS. */
const marker: Plugin = {
  name: "tomlens-commonjs",
  generateBundle() {
    this.emitFile({ type: "asset", fileName: "package.json", source: '{ "type": "commonjs" }\n' });
  },
};

// For tools that cannot `require` an ES module, such as Jest.
export default defineConfig({
  ...esModule,
  plugins: [marker],
  build: {
    ...esModule.build,
    outDir: "dist/commonjs",
    lib: { entry: "engine/index.ts", formats: ["cjs"], fileName: () => "index.js" },
  },
});
