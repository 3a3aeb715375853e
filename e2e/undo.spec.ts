import { expect, test } from "./fixtures";

const [UNDO, REDO] = ["ControlOrMeta+z", "ControlOrMeta+Shift+z"];

test("undo stops at the file as it was opened", async ({ app }) => {
  await app.open("a = 1\n", "set a = 2", "mine.toml");
  await app.source.press("ControlOrMeta+End");
  await app.page.keyboard.insertText("b = 1");
  for (const key of [UNDO, UNDO, UNDO]) await app.source.press(key);
  for (const key of [UNDO, UNDO]) await app.tree.press(key);
  await expect(app.status).toContainText("0 edits");
  await expect(app.source).toHaveText("a = 1");
  for (const key of [REDO, REDO]) await app.tree.press(key);
  await expect(app.result).toHaveText(/a = 2b = 1$/);
});

test("a load that its notice undoes is redone by the key, with its edits and their history", async ({ app }) => {
  await app.write(app.source, "first = 1");
  await app.open("second = 2", "set second = 22", "second.toml");
  await app.button("Undo").click();
  await expect(app.notices).toContainText("Undid the last load");
  await app.source.press(UNDO);
  await expect(app.source).toContainText("Greenhouse");
  for (const text of ["first = 1", "second = 2"]) {
    await app.source.press(REDO);
    await expect(app.source).toHaveText(text);
  }
  await expect(app.notices).toContainText("Opened second.toml.");
  await app.edits.press(UNDO);
  await expect(app.status).toContainText("0 edits");
});

test("undo goes back through a conversion, but a key that is held down stops short of it", async ({ app }) => {
  const { keyboard } = app.page;
  await app.open('{"a": 1}');
  await app.button("Convert to TOML").click();
  await expect(app.source).toHaveText("a = 1");
  await app.write(app.source, "b = 2");
  for (const key of ["ControlOrMeta", "z", "z", "z"]) await keyboard.down(key);
  for (const key of ["z", "ControlOrMeta"]) await keyboard.up(key);
  await expect(app.source).toHaveText("a = 1");
  for (const key of [UNDO, UNDO]) await app.source.press(key);
  await expect(app.source).toHaveText('{"a": 1}');
});

test("tree actions are undone and redone one at a time: from the tree, from Source and from their notice", async ({
  app,
}) => {
  await app.open("a = 1\nb = 2\nc = 3\n");
  for (const key of ["a", "b"]) {
    await app.row(key).click();
    await expect(app.details.getByRole("heading")).toHaveText(key);
    await app.act("Remove");
    await expect(app.edits).toContainText(`remove ${key}`);
  }
  await app.page.keyboard.press(UNDO);
  await expect(app.edits).toHaveText("remove a");
  await expect(app.notices).toContainText("Undid a change to Edits.");
  await app.source.press(UNDO);
  await expect(app.status).toContainText("0 edits");
  await expect(app.source).toContainText("c = 3");
  await app.button("Redo").click();
  await app.result.press(REDO);
  await expect(app.edits).toHaveText("remove aremove b");
});

test("a field's own undo leaves the work alone", async ({ app }) => {
  await app.open("a = 1\n");
  const filter = app.page.getByRole("searchbox");
  await filter.pressSequentially("x");
  await filter.press(UNDO);
  await expect(filter).toHaveValue("");
  await expect(app.source).toHaveText("a = 1");
});
