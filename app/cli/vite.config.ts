import { defineConfig } from "vite";

export default defineConfig({
  publicDir: false,
  // The package has no dependencies, so the diff is bundled, without the rest of CodeMirror.
  ssr: { noExternal: true },
  build: {
    ssr: "app/cli/main.ts",
    target: "node20",
    outDir: "dist/cli",
    rolldownOptions: { treeshake: { moduleSideEffects: false }, output: { chunkFileNames: "[name].js" } },
  },
});
