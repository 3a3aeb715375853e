/** Lifts surrogates above the rest of the basic plane, so that UTF-16 units compare as their code points do. */
const rank = (code: number): number => (code >> 11 === 0x1b ? code + 0x10000 : code);

function byCodePoint(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at < a.length && at < b.length ? rank(a.charCodeAt(at)) - rank(b.charCodeAt(at)) : a.length - b.length;
}

/** The order of sorted keys and strings: ignoring case, then by code point. */
export const compareText = (a: string, b: string): number =>
  byCodePoint(a.toLowerCase(), b.toLowerCase()) || byCodePoint(a, b);
