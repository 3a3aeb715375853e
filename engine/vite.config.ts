import { defineConfig, type Rolldown } from "vite";

/**
 * Loading takes as long as the text is, and longer if it is not ASCII, so the library ships minified, with a source map.
 * Classes keep their names for logs, and annotations stay for bundlers.
 */
export const compact: Rolldown.OutputOptions = {
  minify: { mangle: { keepNames: { class: true, function: false } }, codegen: { asciiOnly: true } },
  comments: { annotation: true, jsdoc: false, legal: false },
};

export default defineConfig({
  publicDir: false,
  build: {
    target: "es2022",
    outDir: "dist/engine",
    minify: false,
    sourcemap: true,
    lib: { entry: "engine/index.ts", formats: ["es"], fileName: "index" },
    rolldownOptions: { output: compact },
  },
});
