import { expect, test } from "./fixtures";
import { hostSite } from "./host";

const reaches = (address: string) =>
  fetch(address, { mode: "no-cors" }).then(
    () => true,
    () => false,
  );

test("the page and its worker reach their own origin and no other", async ({ app, host, faults }) => {
  const other = await hostSite();
  const requests: unknown[] = [];
  other.server.on("request", ({ url }) => requests.push(url));
  const [worker] = app.page.workers();
  try {
    expect([await app.page.evaluate(reaches, host.url), await worker.evaluate(reaches, host.url)]).toEqual([
      true,
      true,
    ]);
    expect(await app.page.evaluate(reaches, other.url)).toBe(false);
    expect(await worker.evaluate(reaches, other.url)).toBe(false);
    expect(requests).toEqual([]);
  } finally {
    other.stop();
  }
  await app.page.close();
  for (const fault of faults.splice(0)) expect(fault).toContain("Content Security Policy");
});

test("a worker may compile WebAssembly", async ({ app }) => {
  const [worker] = app.page.workers();
  const emptyModule = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const compile = async (bytes: number[]) => String(await WebAssembly.compile(Uint8Array.from(bytes)));
  expect(await worker.evaluate(compile, emptyModule)).toBe("[object WebAssembly.Module]");
});
