import { expect, test } from "./fixtures";

const SOURCE = `name = "kiln"

# How hot it gets.
[heat]
ramp = 100
timeout = 45 # keep under 60

# Which glazes it takes.
[glaze]
kinds = [
  "tenmoku", # dark
  "ash",
  "celadon",
]
`;

/** What each pane says of one edit. None of them may speak of an item or a comment as lost. */
const STORIES = {
  "a renamed key": {
    edit: "rename heat.timeout to timeout_s",
    tree: [/^document/, /^heat/, /^timeout_s renamed 45 was timeout/],
    comments: [/hot.*kept/, /under 60.*kept/, /glazes.*kept/, /dark.*kept/],
    rewritten: ["timeout_s = 45 # keep under 60"],
    moved: [],
  },
  "a table that moves above another": {
    edit: "move glaze before heat",
    tree: [/^document reordered/],
    comments: [/hot.*kept/, /under 60.*kept/, /glazes.*moved by edit 1/, /dark.*moved by edit 1/],
    rewritten: [],
    moved: ["# Which glazes it takes.", "[glaze]", "kinds = [", '"tenmoku", # dark', '"ash",', '"celadon",', "]"],
  },
  "a table that moves into another": {
    edit: "move glaze to heat.glaze",
    tree: [/^document/, /^heat/, /^glaze moved 1 key was glaze/],
    comments: [/hot.*kept/, /under 60.*kept/, /glazes.*kept/, /dark.*kept/],
    rewritten: ["[heat.glaze]"],
    moved: [],
  },
  "a reordered array": {
    edit: "sort glaze.kinds",
    tree: [/^document/, /^glaze/, /^kinds reordered/],
    comments: [/hot.*kept/, /under 60.*kept/, /glazes.*kept/, /dark.*moved by edit 1/],
    rewritten: [],
    moved: ['"tenmoku", # dark'],
  },
};

for (const [name, { edit, tree, comments, rewritten, moved }] of Object.entries(STORIES)) {
  test(`the tree, Comments, the diff and Compare tell one story about ${name}`, async ({ app }) => {
    const { page } = app;
    const linesOf = (selector: string) => app.result.locator(selector).filter({ hasText: /\S/ });
    await app.open(SOURCE, edit);
    await app.choose("Show", "Only changes");
    await expect(page.getByRole("treeitem")).toHaveText(tree);

    await expect(linesOf(".diff-moved")).toHaveText(moved);
    await expect(linesOf(".diff-added")).toHaveText(rewritten);
    await expect(linesOf(".diff-removed")).toHaveCount(rewritten.length);

    await app.tab("Comments").click();
    await expect(page.getByRole("listbox").getByRole("option")).toHaveText(comments);
    await expect(app.status).not.toContainText("removed");

    // The same result, as if another tool had made it: then Compare has only the two texts to go by.
    const result = await app.download();
    const tools = page.getByRole("group", { name: "Tools" });
    await app.tab("Compare").click();
    await expect(tools.getByRole("button", { name: "tomlens" })).toContainText("no damage");
    await tools.getByRole("button", { name: "Your tool" }).click();
    await app.box("Your tool's output").fill(result);
    await expect(tools.getByRole("button", { name: "Your tool" })).toContainText("no damage");
    await app.button("Clear").click();
    await expect(page.getByRole("region", { name: /^Verdict/ })).toContainText("To have the data judged too");
    await expect(tools.getByRole("button", { name: "Your tool" })).not.toContainText(/lost|misplaced|added/);
  });
}
