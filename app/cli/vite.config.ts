import { defineConfig } from "vite";
import manifest from "../../package.json" with { type: "json" };

export default defineConfig({
  publicDir: false,
  define: { ENGINE_VERSION: JSON.stringify(manifest.version) },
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
