import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { test as base, expect, visit } from "./fixtures";
import { type Host, hostSite } from "./host";

/** Each test breaks its host or changes its files, so it has one of its own. The page has made its copy. */
const test = base.extend<{ site: Host }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  site: async ({}, use) => {
    const site = await hostSite();
    // Or the browser's own cache would stand in for the service worker's.
    site.server.prependListener("request", (_request, response) => response.setHeader("Age", 1e9));
    await use(site);
    site.stop();
  },
  app: async ({ context, site }, use) => {
    const app = await visit(context, site.url);
    await app.page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
    await use(app);
  },
});

test.use({ serviceWorkers: "allow" });

const goOffline = ({ server }: Host) => server.close().closeAllConnections();

/** Gives the title, the release and the folder of the assets a new name, as a new build would. */
function release({ folder }: Host, name: string): void {
  const edit = (file: string, change: (text: string) => string) =>
    writeFileSync(join(folder, file), change(readFileSync(join(folder, file), "utf8")));
  const moved = (text: string) => text.replaceAll("assets/", `assets/${name}/`);
  const assets = readdirSync(join(folder, "assets"));
  mkdirSync(join(folder, "assets", name));
  for (const asset of assets) renameSync(join(folder, "assets", asset), join(folder, "assets", name, asset));
  edit("index.html", (html) => moved(html.replace("<title>", `<title>${name} `)));
  // The first line is the release's name and its list of files.
  edit("sw.js", (code) => code.replace(/.*/, (line) => moved(line.replace('"name":"', `"name":"${name}`))));
}

/** Has the browser look for a new release, and gives how its install ended. */
const update = (page: Page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting ?? registration.active;
    while (worker.state !== "activated" && worker.state !== "redundant") {
      await new Promise((resolve) => worker.addEventListener("statechange", resolve, { once: true }));
    }
    return worker.state;
  });

test("after one visit it works offline, at any address of the page", async ({ app, site }) => {
  goOffline(site);
  await app.page.goto(`${site.url}index.html?from=a-course`);
  await app.open("a = 1\n", "set a = 2");
  await app.tab("Data").click();
  await expect(app.box("JSON")).toContainText('"a": 2');
});

test("a new release replaces the copy, and keeps the draft", async ({ app, site }) => {
  await app.open("a = 1\n", "set a = 2");
  release(site, "second");
  expect(await update(app.page)).toBe("activated");
  goOffline(site);
  await app.page.reload();
  await expect(app.page).toHaveTitle(/^second/);
  expect(await app.download()).toBe("a = 2\n");
});

test("an open tab keeps its release through a failed install and the next", async ({ app, site }) => {
  const icon = join(site.folder, "favicon.svg");
  release(site, "broken");
  renameSync(icon, `${icon}.late`);
  expect(await update(app.page)).toBe("redundant");
  renameSync(`${icon}.late`, icon);
  release(site, "third");
  expect(await update(app.page)).toBe("activated");

  await app.tab("Data").click();
  await expect(app.box("JSON")).toContainText('"watts": 60');
  expect(await app.page.evaluate(() => caches.keys())).toEqual([
    expect.stringMatching(/ [0-9a-f]+$/),
    expect.stringContaining(" third"),
  ]);
});

test("offline, it does not answer for a neighbour's pages", async ({ app, site }) => {
  goOffline(site);
  await expect(app.page.goto(`${site.url}blog/`)).rejects.toThrow("ERR_CONNECTION_REFUSED");
  // Its error page is still loading, and would upset the next test.
  await app.page.close();
});

test("the copy stands in for a host that answers 502, but not for a page that was taken down", async ({
  app,
  site,
  faults,
}) => {
  let status = 502;
  site.server.removeAllListeners("request").on("request", (_request, response) => response.writeHead(status).end("No"));
  await app.page.reload();
  await expect(app.result).toContainText("watts  = 60");
  status = 404;
  expect((await app.page.reload())?.status()).toBe(404);
  await app.page.close();
  for (const fault of faults.splice(0)) expect(fault).toMatch(/status of 404|response code \((404|502)\)/);
});

test("Compare's libraries are fetched only when used, and then work offline", async ({ app, site }) => {
  const peersKept = () =>
    app.page.evaluate(async () => {
      const requests = await (await caches.open((await caches.keys())[0])).keys();
      return requests.filter(({ url }) => /compare-worker-|\.wasm$/.test(url)).length;
    });
  expect(await peersKept()).toBe(0);
  await app.tab("Compare").click();
  await expect.poll(peersKept).toBe(2);
  goOffline(site);
  await app.page.reload();
  await app.tab("Compare").click();
  await expect(app.button(/^toml_edit/)).toContainText(/^toml_edit \d/);
});
