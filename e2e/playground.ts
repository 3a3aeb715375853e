import { readFile } from "node:fs/promises";
import type { Locator, Page } from "@playwright/test";

/** The page as its user sees it: everything is found by role and name. */
export class Playground {
  readonly source: Locator;
  readonly edits: Locator;
  readonly result: Locator;
  readonly status: Locator;
  readonly alert: Locator;
  readonly notices: Locator;
  readonly tree: Locator;
  readonly selectedRow: Locator;
  readonly details: Locator;
  readonly dialog: Locator;

  constructor(readonly page: Page) {
    this.source = this.box("Source");
    this.edits = this.box("Edits");
    this.result = this.box("Result");
    this.status = page.getByRole("status");
    this.alert = page.getByRole("alert");
    this.notices = page.locator(".notices");
    this.tree = page.getByRole("tree");
    this.selectedRow = page.getByRole("treeitem", { selected: true });
    this.details = page.getByRole("region", { name: "Selected node" });
    this.dialog = page.getByRole("dialog");
  }

  box = (name: string): Locator => this.page.getByRole("textbox", { name });
  button = (name: string | RegExp): Locator => this.page.getByRole("button", { name, exact: true });
  tab = (name: string): Locator => this.page.getByRole("tab", { name });
  row = (label: string): Locator =>
    this.page.getByRole("treeitem").filter({ has: this.page.getByText(label, { exact: true }) });
  clipboard = (): Promise<string> => this.page.evaluate(() => navigator.clipboard.readText());

  /** An item of the open menu, be it a command, a switch or a choice. */
  menuItem = (name: string | RegExp): Locator =>
    this.page.getByRole("menu").locator("[role^=menuitem]").filter({ hasText: name });

  async choose(menu: string, item: string | RegExp): Promise<void> {
    await this.button(menu).click();
    await this.menuItem(item).click();
  }

  /** Takes an action on the tree's selected row, by its whole name. */
  async act(name: string): Promise<void> {
    await this.button("Actions").click();
    await this.page.getByRole("menuitem", { name, exact: true }).click();
  }

  async pick(content: string | Buffer, name = "config.toml"): Promise<void> {
    await this.page
      .locator("input[type=file]")
      .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
  }

  async open(content: string, edits = "", name = "config.toml"): Promise<void> {
    await this.pick(content, name);
    await this.page.getByText(`Opened ${name}.`).waitFor();
    if (edits) await this.write(this.edits, edits);
  }

  /** Replaces all of an editor's text. */
  async write(editor: Locator, text: string): Promise<void> {
    await editor.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }

  /** Presses a button, and gives the text of the file that comes down. */
  async download(press: () => Promise<void> = () => this.button("Save result").click()): Promise<string> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), press()]);
    return readFile(await download.path(), "utf8");
  }

  /** Presses something, and gives the text that it copies. */
  async copied(press: () => Promise<void>): Promise<string> {
    await this.page.evaluate(() => navigator.clipboard.writeText(""));
    await press();
    let text = "";
    while (!text) text = await this.clipboard();
    return text;
  }

  /** Keeps the worker's answers back until they are released, as a slow machine would. */
  async holdWorker(): Promise<{ release(): Promise<void> }> {
    const [worker] = this.page.workers();
    if (!worker) throw new Error("The page has no worker.");
    const release = await worker.evaluateHandle(() => {
      const send = self.postMessage;
      const held: unknown[] = [];
      self.postMessage = (message: unknown) => void held.push(message);
      return () => {
        self.postMessage = send;
        for (const message of held) self.postMessage(message);
      };
    });
    return { release: () => release.evaluate((run) => run()) };
  }

  share = (): Promise<string> => this.copied(() => this.button("Share").click());
}
