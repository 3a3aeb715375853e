import type { PathSegment } from "../../../../engine/index";
import { type Given, PARSERS, ScriptCursor, type Version } from "../../../../engine/internal";

/** One thing that a command says. */
export type Part =
  | { kind: "path"; path: PathSegment[] }
  | { kind: "value"; given: Given }
  | { kind: "word"; word: string }
  | { kind: "data"; data: unknown }
  | { kind: "options"; options: Record<string, unknown> };

/** Notes what the script's own parser reads, so that no command's grammar is written down twice. */
class NotingCursor extends ScriptCursor {
  parts: Part[] = [];

  /** What is read on the way to a part, such as the key after `before`, is no part by itself. */
  private noting<T>(read: () => T, partOf: (found: T) => Part): T {
    const { length } = this.parts;
    const found = read();
    this.parts = [...this.parts.slice(0, length), partOf(found)];
    return found;
  }

  private notingData<T>(read: () => T): T {
    return this.noting(read, (data) => ({ kind: "data", data }));
  }

  override target(): PathSegment[] {
    return this.noting(
      () => super.target(),
      (path) => ({ kind: "path", path }),
    );
  }

  override value(): Given {
    return this.noting(
      () => super.value(),
      (given) => ({ kind: "value", given }),
    );
  }

  override word<T extends string>(choices: readonly T[], others?: readonly string[]): T {
    return this.noting(
      () => super.word(choices, others),
      (word) => ({ kind: "word", word }),
    );
  }

  override options<T extends Record<string, () => unknown>>(readers: T): { [K in keyof T]?: ReturnType<T[K]> } {
    return this.noting(
      () => super.options(readers),
      (options) => ({ kind: "options", options }),
    );
  }

  override name(): string {
    return this.notingData(() => super.name());
  }

  override string(): string {
    return this.notingData(() => super.string());
  }

  override quoted(): string {
    return this.notingData(() => super.quoted());
  }

  override wholeNumber(wanted: string): number {
    return this.notingData(() => super.wholeNumber(wanted));
  }

  override count(): number | undefined {
    return this.notingData(() => super.count());
  }
}

/** The name and the parts of one command. It must be one that can be read. */
export function partsOf(command: string, version: Version): { name: string; parts: Part[]; isIfPresent: boolean } {
  const cursor = new NotingCursor(command, version);
  const name = cursor.nextWord;
  cursor.position += name.length;
  PARSERS[name]?.(cursor);
  cursor.finish();
  return { name, parts: cursor.parts, isIfPresent: cursor.isIfPresent };
}
