import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";
import { offline } from "./app/features/offline/plugin.js";
import manifest from "./package.json" with { type: "json" };

export default defineConfig({
  // Relative addresses let the site work from any sub-path.
  base: "./",
  plugins: [react(), offline()],
  define: { ENGINE_VERSION: JSON.stringify(manifest.version) },
  build: {
    outDir: "dist/app",
    // What the first paint needs is one file, which compresses better than the many that it shares with later parts.
    // main.tsx stays out of it: it awaits parts that are loaded on demand, which could not import a file that is waiting.
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [{ name: "page", tags: ["$initial"], test: (id) => !/(?:main\.tsx|index\.html)$/.test(id) }],
        },
      },
    },
    chunkSizeWarningLimit: 900,
  },
  // The worker takes only the diff from CodeMirror, whose other modules would come along for their side effects.
  worker: { format: "es", rolldownOptions: { treeshake: { moduleSideEffects: false } } },
  test: { include: ["{app,engine}/**/*.test.ts"], testTimeout: 30_000 },
});
