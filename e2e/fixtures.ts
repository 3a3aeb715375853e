import { type BrowserContext, test as base, expect } from "@playwright/test";
import { type Host, hostSite } from "./host";
import { Playground } from "./playground";

interface Fixtures {
  /** What the console and the network showed that they should not. A test that causes some takes them out. */
  faults: string[];
  /** The page, freshly opened. */
  app: Playground;
  /** Opens an address in a browser profile that has never seen the site. */
  stranger(address: string): Promise<Playground>;
}

const CLIPBOARD = ["clipboard-read", "clipboard-write"];

function watchForFaults(context: BrowserContext, faults: string[]): void {
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("weberror", (error) => faults.push(String(error.error())));
  context.on(
    "request",
    (request) => /^(?:blob:)?http:\/\/127\.0\.0\.1:|^data:/.test(request.url()) || faults.push(request.url()),
  );
}

/** Opens an address in the context's blank tab, or else in a new one. */
export async function visit(context: BrowserContext, address: string): Promise<Playground> {
  const blank = context.pages().find((page) => page.url() === "about:blank");
  const app = new Playground(blank ?? (await context.newPage()));
  await app.page.goto(address);
  await expect(app.status).toContainText("UTF-8");
  return app;
}

export const test = base.extend<Fixtures, { host: Host }>({
  host: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const host = await hostSite();
      await use(host);
      host.stop();
    },
    { scope: "worker" },
  ],
  faults: [
    async ({ context }, use) => {
      // Permissions outlive the test that changed them.
      await context.grantPermissions(CLIPBOARD);
      const faults: string[] = [];
      watchForFaults(context, faults);
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
  app: async ({ context, host }, use) => use(await visit(context, host.url)),
  stranger: async ({ browser, faults }, use) => {
    const context = await browser.newContext({ permissions: CLIPBOARD });
    watchForFaults(context, faults);
    await use((address) => visit(context, address));
    await context.close();
  },
});

export { expect };
