import { deflateSync, inflateSync } from "node:zlib";
import { expect, test } from "./fixtures";
import type { Playground } from "./playground";

const EARLIER = '[vault]\nhunter2 = "in the source"\nport = 8200\n';
const OTHER = '[package]\nname = "seedbank"\nversion = "1.0.0"\n';

/** Work with the secret in every field that can hold text, but for the edits, which stay in sight. */
const SECRET_WORK = {
  source: EARLIER,
  edits: "",
  expected: 'hunter2 = "expected"\n',
  name: "hunter2.toml",
  exercise: { title: "hunter2", instructions: "hunter2", source: EARLIER, edits: "", goal: "hunter2 = 1" },
  report: {
    about: "yours",
    fault: { kind: "data", index: 0 },
    description: "hunter2 is lost",
    toolName: "hunter2-tool",
    toolOutput: 'token = "hunter2"\n',
  },
  selection: { side: "source", anchor: 8, head: 8, row: "vault.hunter2" },
};

const linkTo = (work: object) => `#v1/${deflateSync(JSON.stringify(work)).toString("base64url")}`;
const shared = async (app: Playground) =>
  inflateSync(Buffer.from((await app.share()).split("#v1/")[1] ?? "", "base64url")).toString();

async function press(app: Playground, ...keys: string[]): Promise<void> {
  for (const key of keys) await app.source.press(key);
}

const WAYS: Record<string, { steps: number; replace(app: Playground): Promise<void> }> = {
  "a paste over all of it": { steps: 1, replace: (app) => press(app, "ControlOrMeta+a", "ControlOrMeta+v") },
  "deleting all of it, and a paste": {
    steps: 2,
    replace: (app) => press(app, "ControlOrMeta+a", "Delete", "ControlOrMeta+v"),
  },
  "a paste above it, and deleting the rest": {
    steps: 2,
    replace: (app) => press(app, "ControlOrMeta+Home", "ControlOrMeta+v", "ControlOrMeta+Shift+End", "Delete"),
  },
};

for (const [way, { steps, replace }] of Object.entries(WAYS)) {
  test(`replacing the source by ${way} drops all of the earlier file, and Undo brings it back`, async ({
    app,
    host,
  }) => {
    await app.page.goto(host.url + linkTo(SECRET_WORK));
    await expect(app.source).toContainText("hunter2");
    await app.page.evaluate((text) => navigator.clipboard.writeText(text), OTHER);
    await replace(app);
    await expect(app.result).toContainText("seedbank");
    expect(await shared(app)).not.toContain("hunter2");
    await press(app, ...Array(steps).fill("ControlOrMeta+z"));
    const { selection: _, ...fields } = SECRET_WORK;
    expect(JSON.parse(await shared(app))).toMatchObject(fields);
    await press(app, ...Array(steps).fill("ControlOrMeta+Shift+z"));
    await expect(app.source).toContainText("seedbank");
    expect(await shared(app)).not.toContain("hunter2");
  });
}

test("the page says what went with the earlier file, and offers it back", async ({ app, host }) => {
  await app.page.goto(host.url + linkTo({ ...SECRET_WORK, exercise: null, expected: null }));
  await expect(app.source).toContainText("hunter2");
  await app.write(app.source, OTHER);
  await expect(app.notices).toContainText("the description and your tool's output went with the earlier one");
  await app.button("Undo").click();
  expect(JSON.parse(await shared(app))).toMatchObject({ source: EARLIER, report: SECRET_WORK.report });
});

test("cutting a file down by hand keeps its report", async ({ app, host }) => {
  const source = `a = "first"\n${"# a line that does not matter\n".repeat(20)}`;
  await app.page.goto(host.url + linkTo({ source, edits: "", report: SECRET_WORK.report }));
  await expect(app.source).toContainText("first");
  await press(app, "ControlOrMeta+Home", "ArrowDown", "ControlOrMeta+Shift+End", "Delete");
  expect(JSON.parse(await shared(app))).toMatchObject({ source: 'a = "first"\n', report: SECRET_WORK.report });
});

test("one Undo takes back a paste over an example, and brings back the example's edits", async ({ app }) => {
  const edits = await app.edits.innerText();
  await app.write(app.source, OTHER);
  await expect(app.status).toContainText("0 edits");
  await press(app, "ControlOrMeta+z");
  await expect(app.source).toContainText("Greenhouse");
  await expect(app.edits).toHaveText(edits, { useInnerText: true });
});
