import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";
import { findQuickestChromium } from "./chromium";

export default defineConfig({
  testDir: ".",
  testMatch: "*.spec.ts",
  outputDir: "../test-results",
  fullyParallel: true,
  workers: Math.min(availableParallelism(), 4),
  forbidOnly: true,
  reporter: "list",
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: {
    viewport: { width: 1440, height: 900 },
    // A new window costs twice what a test does. Storage, routes, scripts and the clock are reset between tests.
    reuseContext: true,
    // Otherwise each test would cache the whole site. The tests of offline use allow them.
    serviceWorkers: "block",
    launchOptions: { executablePath: findQuickestChromium() },
  },
});
