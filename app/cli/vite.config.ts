import { defineConfig } from "vite";

export default defineConfig({
  publicDir: false,
  // The package has no dependencies, so the libraries that the command uses are bundled, with their licences.
  ssr: { noExternal: true },
  build: {
    ssr: "app/cli/main.ts",
    license: { fileName: "licenses.md" },
    target: "node20",
    outDir: "dist/cli",
    rolldownOptions: { treeshake: { moduleSideEffects: false }, output: { chunkFileNames: "[name].js" } },
  },
});
