import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";
import { offline } from "./app/features/offline/plugin.js";
import manifest from "./package.json" with { type: "json" };

export default defineConfig({
  // Relative addresses let the site work from any sub-path.
  base: "./",
  plugins: [react(), offline()],
  define: { ENGINE_VERSION: JSON.stringify(manifest.version) },
  build: { outDir: "dist/app" },
  // The worker takes only the diff from CodeMirror, whose other modules would come along for their side effects.
  worker: { format: "es", rolldownOptions: { treeshake: { moduleSideEffects: false } } },
  test: { include: ["{app,engine}/**/*.test.ts"], testTimeout: 30_000 },
});
