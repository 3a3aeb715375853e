// Keeps the README and docs/ easy to read for someone who has only this project.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";

/** A rule that needs more than this belongs in sentences, outside the table. */
const LONGEST_CELL = 160;

const urlOf = (page) => new URL(`../${page}`, import.meta.url);
const read = (url) => readFileSync(url, "utf8");
const withoutCodeBlocks = (text) => text.replace(/^(`{3,}).*?^\1$/gms, "");
const docs = readdirSync(urlOf("docs")).filter((name) => name.endsWith(".md"));

const cellsIn = (text) =>
  (withoutCodeBlocks(text).match(/^ *\|.*/gm) ?? []).flatMap((row) =>
    row.split(/(?<!\\)\|/).map((cell) => cell.trim()),
  );

/** As GitHub makes them from the headings. */
const anchorsIn = (text) =>
  Array.from(withoutCodeBlocks(text).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

function leadsSomewhere(link, page) {
  const url = new URL(link, urlOf(page));
  if (url.protocol !== "file:") return true;
  return existsSync(url) && (!url.hash || anchorsIn(read(url)).includes(url.hash.slice(1)));
}

describe.each(["README.md", ...docs.map((name) => `docs/${name}`)])("%s", (page) => {
  const text = read(urlOf(page));

  test(`has no table cell over ${LONGEST_CELL} characters`, () => {
    expect(cellsIn(text).filter((cell) => cell.length > LONGEST_CELL && /[^-:]/.test(cell))).toEqual([]);
  });

  test("points to no material beside the project", () => {
    expect(text.match(/\S*\.\.\/shared\b\S*/g)).toBeNull();
  });

  test("has only links that lead to a page and a heading", () => {
    const prose = withoutCodeBlocks(text).replace(/`[^`\n]*`/g, "");
    const links = Array.from(prose.matchAll(/\]\(([^)\s]+)\)/g), ([, link]) => link);
    expect(links.filter((link) => !leadsSomewhere(link, page))).toEqual([]);
  });
});
