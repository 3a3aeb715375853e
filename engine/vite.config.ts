import { defineConfig } from "vite";

export default defineConfig({
  publicDir: false,
  build: {
    target: "es2022",
    outDir: "dist/engine",
    minify: false,
    lib: { entry: "engine/index.ts", formats: ["es"], fileName: "index" },
  },
});
