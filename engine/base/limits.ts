const SOURCE_MIB = 32;

export const LIMITS = {
  /** The largest source, as UTF-8. */
  sourceBytes: SOURCE_MIB * 1024 * 1024,
  /** The most levels of nesting or key parts in a statement, a path or a value passed in. */
  depth: 256,
  /** The most diagnostics listed for one text. */
  diagnostics: 1000,
} as const;

export const TOO_DEEP = `Keys and brackets may nest at most ${LIMITS.depth} levels deep.`;
export const SIZE_LIMIT = `${SOURCE_MIB} MiB`;
export const TOO_LARGE = `The text is larger than the limit of ${SIZE_LIMIT}.`;

/** Whether the text, written as UTF-8, is past the size limit. */
export function isTooLarge(text: string): boolean {
  let bytes = text.length;
  if (bytes * 3 <= LIMITS.sourceBytes) return false;
  for (let i = text.search(/[\x80-\uffff]/); i >= 0 && i < text.length && bytes <= LIMITS.sourceBytes; i++) {
    const code = text.charCodeAt(i);
    // Each half of a surrogate pair stands for two bytes.
    if (code > 0x7f) bytes += code > 0x7ff && (code & 0xf800) !== 0xd800 ? 2 : 1;
  }
  return bytes > LIMITS.sourceBytes;
}
