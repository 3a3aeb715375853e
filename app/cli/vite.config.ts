import { defineConfig } from "vite";

export default defineConfig({
  publicDir: false,
  build: { ssr: "app/cli/main.ts", target: "node20", outDir: "dist/cli" },
});
