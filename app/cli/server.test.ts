import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, expect, test } from "vitest";
import { serveSite } from "./server.js";

const FOREVER = "public, max-age=31536000, immutable";
const FILES: [name: string, type: string, caching: string][] = [
  ["index.html", "text/html; charset=utf-8", "no-cache"],
  ["sw.js", "text/javascript; charset=utf-8", "no-cache"],
  ["service-worker-loader.js", "text/javascript; charset=utf-8", "no-cache"],
  ["favicon.svg", "image/svg+xml", "no-cache"],
  ["manifest.webmanifest", "application/manifest+json", "no-cache"],
  ["two wörds.bin", "application/octet-stream", "no-cache"],
  ["assets/index-B_x-9aQz.js", "text/javascript; charset=utf-8", FOREVER],
  ["assets/index-0aB1cD2e.css", "text/css; charset=utf-8", FOREVER],
  ["assets/logo.png", "image/png", "no-cache"],
];

const scratch = mkdtempSync(join(tmpdir(), "tomlens-serve-"));
const site = join(scratch, "site");
for (const name of [...FILES.map(([file]) => file), "../outside.txt", "../site-twin/outside.txt"]) {
  mkdirSync(dirname(join(site, name)), { recursive: true });
  writeFileSync(join(site, name), `content of ${name}`);
}
symlinkSync(join(scratch, "site-twin"), join(site, "link"), "junction");

const { url, server } = await serveSite(site, 0);
const { address, port } = server.address() as AddressInfo;

afterAll(() => {
  server.close();
  rmSync(scratch, { recursive: true });
});

// Not fetch, which would resolve `..` before the server sees it.
async function ask(path: string, method = "GET") {
  const [response] = await once(request({ host: address, port, path, method, agent: false }).end(), "response");
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test("listens on 127.0.0.1 alone", () => {
  expect(address).toBe("127.0.0.1");
  expect(url).toBe(`http://127.0.0.1:${port}/`);
});

test.each(FILES)("serves %s with its type and caching", async (name, type, caching) => {
  expect(await ask(encodeURI(`/${name}`))).toMatchObject({
    status: 200,
    body: `content of ${name}`,
    headers: { "content-type": type, "cache-control": caching, "x-content-type-options": "nosniff" },
  });
});

test.each(["/", "/?from=a/link"])("serves the page at %s", async (path) => {
  expect((await ask(path)).body).toBe("content of index.html");
});

test("answers HEAD with the length and no body", async () => {
  expect(await ask("/sw.js", "HEAD")).toMatchObject({ status: 200, body: "", headers: { "content-length": "16" } });
});

test.each([
  "/missing.js",
  "/assets/gone-0aB1cD2e.js",
  "/assets",
  "/assets/",
  "/../outside.txt",
  "/%2e%2e%2foutside.txt",
  "/..%5coutside.txt",
  "/../site-twin/outside.txt",
  "/link/outside.txt",
  "/index.html%00",
])("has nothing at %s, and does not let that be cached", async (path) => {
  expect(await ask(path)).toMatchObject({ status: 404, body: "Not Found\n", headers: { "cache-control": "no-cache" } });
});

test("refuses a malformed address", async () => {
  expect((await ask("/%E0%A4%A")).status).toBe(400);
});

test("refuses to write", async () => {
  expect(await ask("/index.html", "PUT")).toMatchObject({ status: 405, headers: { allow: "GET, HEAD" } });
});

test("names a port in use and what to do", async () => {
  await expect(serveSite(site, port)).rejects.toThrow(`port ${port} is already in use. Choose another with --port N`);
});

test("says when the site is not built", async () => {
  await expect(serveSite(join(scratch, "absent"), 0)).rejects.toThrow("Run npm run build first");
});
