import { expect, test, visit } from "./fixtures";

const ACCIDENTS = {
  "is killed": () => self.close(),
  hangs: () => {
    self.addEventListener("message", () => {
      for (;;);
    });
  },
};

for (const [accident, happen] of Object.entries(ACCIDENTS)) {
  test(`a worker that ${accident} is restarted with nothing lost`, async ({ app }) => {
    await app.open("a = 1\n");
    await expect(app.row("a")).toBeVisible();
    await app.page.workers()[0]?.evaluate(happen);
    await app.edits.pressSequentially("set a = 2");
    expect(await app.download()).toBe("a = 2\n");
    await expect(app.row("a")).toBeVisible();
  });
}

test("slow work shows progress, and can be cancelled and run again", async ({ app }) => {
  await app.page.workers()[0]?.evaluate(ACCIDENTS["is killed"]);
  await app.write(app.edits, "set lamp.watts = 7");
  await expect(app.status.getByRole("progressbar")).toBeVisible();
  await app.button("Cancel").click();
  await expect(app.alert).toContainText("Your text is intact");
  await app.button("Run again").click();
  await expect(app.result).toContainText("watts  = 7");
});

test("a slow answer for a pane shows progress until it comes", async ({ app }) => {
  await expect(app.selectedRow).toBeVisible();
  const held = await app.holdWorker();
  await app.tab("Comments").click();
  await expect(app.status.getByRole("progressbar")).toBeVisible();
  await held.release();
  await expect(app.status.getByRole("progressbar")).toBeHidden();
});

test("full storage shows “not saved” and breaks nothing", async ({ app }) => {
  await app.page.evaluate(() => {
    for (let size = 2 ** 22, key = 0; size >= 1; ) {
      try {
        localStorage.setItem(`filler${key++}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await app.write(app.edits, "remove lamp\nremove drip");
  await expect(app.status).toContainText("not saved");
  await expect(app.alert).toContainText("full or blocked");
  expect(await app.download()).toBe('# Greenhouse controller\n\nname = "North bed"\n');
  await app.page.evaluate(() => localStorage.clear());
  await app.edits.press("Enter");
  await expect(app.status).toContainText("draft saved");
});

test("blocked storage shows “not saved” and breaks nothing", async ({ context, host }) => {
  await context.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Access is denied", "SecurityError");
      },
    });
  });
  const app = await visit(context, host.url);
  await app.open("a = 1\n", "set a = 2");
  await expect(app.status).toContainText("not saved");
  expect(await app.download()).toBe("a = 2\n");
});

test("a denied clipboard shows the link to be copied by hand", async ({ app, context }) => {
  await context.clearPermissions();
  await context.grantPermissions([]);
  await app.button("Share").click();
  await expect(app.alert).toContainText("clipboard");
  await expect(app.box("Text to copy")).toBeFocused();
  await expect(app.box("Text to copy")).toHaveValue(/#v1\//);
});

test("two tabs on one draft each keep their own text", async ({ app, context, host }) => {
  await app.open("shared = 0");
  const second = await visit(context, host.url);
  await expect(second.source).toHaveText("shared = 0");
  await app.write(app.source, "first = 1");
  await app.page.reload();
  await second.write(second.source, "second = 2");
  await expect(second.page.getByText("Another tab changed this draft")).toBeVisible();
  await Promise.all([app.page.reload(), second.page.reload()]);
  await expect(app.source).toHaveText("first = 1");
  await expect(second.source).toHaveText("second = 2");
});

test("a render error leaves the text and its undo history", async ({ app, faults }) => {
  await app.write(app.source, "mine = 1");
  await expect(app.row("mine")).toBeVisible();
  await expect(app.status).toContainText("draft saved");
  const mend = await app.page.evaluateHandle(() => {
    // Breaks the writing of figures, which the status bar needs.
    const original = Object.getOwnPropertyDescriptor(Intl.NumberFormat.prototype, "format");
    Object.defineProperty(Intl.NumberFormat.prototype, "format", {
      get() {
        throw new Error("broken on purpose");
      },
    });
    return () => Object.defineProperty(Intl.NumberFormat.prototype, "format", original);
  });
  await app.write(app.edits, "format");
  await expect(app.alert).toContainText("Your text is intact");
  expect(await app.download(() => app.button("Download the source").click())).toBe("mine = 1");
  await mend.evaluate((restore) => restore());
  await app.button("Try again").click();
  await expect(app.edits).toHaveText("format");
  await app.source.press("ControlOrMeta+z");
  await expect(app.source).toContainText("Greenhouse");
  for (const fault of faults.splice(0)) expect(fault).toContain("broken on purpose");
});
