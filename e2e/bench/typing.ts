import { setTimeout as pause } from "node:timers/promises";
import { kilobytes, milliseconds, type Row, verdict } from "../../engine/bench/report";
import { Exploration, type OutlineNode } from "../../engine/explore";
import { formatPath } from "../../engine/index";
import type { Playground } from "../playground";

type Editor = "source" | "edits" | "result";

const WARM_UP = 10;
const KEYS = 200;
const WORD = "abcdefghij";
/** Around what is typed, so that a text with a key more or less cannot pass for it. */
const [MARK, END] = ["typed:", ";"];

/** The first string of the middle table, or of the document where it has no tables. */
function stringInTheMiddle(node: OutlineNode): OutlineNode | undefined {
  if (node.type === "string") return typeof node.key === "string" ? node : undefined;
  const children = node.children();
  const isRow = typeof node.key === "number";
  for (const child of [...children.slice(isRow ? 0 : children.length >> 1), ...children]) {
    const found = stringInTheMiddle(child);
    if (found) return found;
  }
  return undefined;
}

/** Runs in the page. Times the next key until a frame shows `wanted` in a changed line and in the selected row. */
function timeNextKey(wanted: string): { elapsed: Promise<number> } {
  const shows = (selector: string) =>
    [...document.querySelectorAll(selector)].some((it) => it.textContent?.includes(wanted));
  const elapsed = new Promise<number>((resolve) => {
    const onKey = ({ timeStamp }: KeyboardEvent) => {
      const onFrame = () => {
        if (!shows(".diff-added") || !shows("[role=treeitem][aria-selected=true]"))
          return void requestAnimationFrame(onFrame);
        // A task that is posted within a frame runs after its paint, and this one before what the page put off.
        void scheduler.postTask(() => resolve(performance.now() - timeStamp), { priority: "user-blocking" });
      };
      requestAnimationFrame(onFrame);
    };
    addEventListener("keydown", onKey, { once: true, capture: true });
  });
  return { elapsed };
}

/** Opens the file with the cursor in a string whose line the edits change, and with that line in view in each pane. */
async function prepare(app: Playground, text: string, editor: Editor): Promise<void> {
  const node = stringInTheMiddle(new Exploration(text).root);
  if (!node?.valueRange) throw new Error("The file has no key with a string to type in.");
  const path = formatPath(node.path);
  const { from, to } = node.valueRange;
  const cursor = from + 1 + MARK.length;
  const repro = {
    source: {
      source: `${text.slice(0, from)}"${MARK}${END}"${text.slice(to)}`,
      edits: `rename ${path} to renamed`,
      selection: { anchor: cursor, head: cursor },
    },
    edits: { source: text, edits: `set ${path} = "${MARK}${END}"`, selection: { side: "result", row: path } },
    // The edit is the user's own, so each key writes a second line under it.
    result: {
      source: text,
      edits: `set ${path} = "${MARK}${END}"`,
      selection: { side: "result", anchor: cursor, head: cursor },
    },
  };
  await app.pick(JSON.stringify({ tomlens: 1, ...repro[editor] }));
  await app.status.getByText("1 edit ·").waitFor();
  for (const key of ["End", "ArrowLeft", "ArrowLeft"]) await app.edits.press(key);
  await app.result.locator(".diff-added").waitFor();
  await app[editor].focus();
}

interface Typist {
  editor: Editor;
  /** A key that comes up at once is a second input, and Chromium then holds the worker's reply back for a frame. */
  heldMs: number;
}

export async function typing(app: Playground, name: string, text: string, { editor, heldMs }: Typist): Promise<Row[]> {
  const { page } = app;
  await prepare(app, text, editor);
  const longTasks = await page.evaluateHandle(() => {
    const durations: number[] = [];
    new PerformanceObserver((list) => durations.push(...list.getEntries().map((it) => it.duration))).observe({
      type: "longtask",
    });
    return durations;
  });

  const times: number[] = [];
  let typed = "";
  for (let index = 0; index < WARM_UP + KEYS; index++) {
    const erases = Math.floor(index / WORD.length) % 2 === 1;
    typed = WORD.slice(0, typed.length + (erases ? -1 : 1));
    const timer = await page.evaluateHandle(timeNextKey, MARK + typed + END);
    await page.keyboard.press(erases ? "Backspace" : typed.slice(-1), { delay: heldMs });
    times.push(await timer.evaluate(({ elapsed }) => elapsed));
    // The pause after each word lets the draft be saved, so that its cost is seen too.
    await pause(index % WORD.length === WORD.length - 1 ? 400 : 50);
  }

  const sorted = times.slice(WARM_UP).sort((a, b) => a - b);
  const percentile = (share: number) => sorted[Math.ceil(sorted.length * share) - 1] ?? Number.NaN;
  const target = text.length < 20_000 ? 34 : 150;
  const long = await longTasks.jsonValue();
  return [
    {
      File: `${name}, ${kilobytes(Buffer.byteLength(text))}`,
      "Typing in": editor,
      "Key held": `${heldMs} ms`,
      Median: milliseconds(percentile(0.5)),
      "95th": milliseconds(percentile(0.95)),
      Target: `${target} ms: ${verdict(percentile(0.95), target)}`,
      "Tasks over 50 ms": long.length ? `${long.length}, longest ${milliseconds(Math.max(...long))}` : "0",
    },
  ];
}
