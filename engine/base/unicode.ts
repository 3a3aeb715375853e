const made = new Map<string, RegExp>();

/**
 * A pattern with Unicode properties, made when first needed. The runtime checks every pattern literal as it loads
 * the library, and for `\p{L}` that takes as long as reading a small file.
 */
export function unicodePattern(source: string, flags = ""): RegExp {
  const pattern = made.get(flags + source) ?? new RegExp(source, `${flags}u`);
  made.set(flags + source, pattern);
  return pattern;
}
