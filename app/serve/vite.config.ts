import { defineConfig } from "vite";

export default defineConfig({
  publicDir: false,
  build: { ssr: "app/serve/main.ts", target: "node20", outDir: "dist/serve" },
});
