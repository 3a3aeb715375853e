export function describeEncoding(text: string): string {
  const hasCrlf = text.includes("\r\n");
  const hasLf = hasCrlf ? /(?<!\r)\n/.test(text) : text.includes("\n");
  const endings = hasCrlf && hasLf ? "mixed line endings" : hasCrlf ? "CRLF" : hasLf && "LF";
  const encoding = text.startsWith("\uFEFF") ? "UTF-8 with BOM" : "UTF-8";
  return [encoding, endings, text && !text.endsWith("\n") && "no final newline"].filter(Boolean).join(", ");
}
