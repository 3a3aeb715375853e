import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CONTENT_SECURITY_POLICY } from "./content-policy.js";

const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

test("the page's meta tag gives the same policy as the header", () => {
  expect(read("index.html")).toContain(`content="${CONTENT_SECURITY_POLICY}"`);
});

test("the hosting page gives the header to send", () => {
  expect(read("docs/hosting.md")).toContain(`\nContent-Security-Policy: ${CONTENT_SECURITY_POLICY}\n`);
});

test("no other origin and no eval is allowed", () => {
  const sources = CONTENT_SECURITY_POLICY.split("; ").flatMap((directive) => directive.split(" ").slice(1));
  expect(new Set(sources)).toEqual(new Set(["'self'", "'none'", "'wasm-unsafe-eval'", "'unsafe-inline'", "data:"]));
});
