/**
 * Keeps the page and its workers from loading from, or sending to, any other origin. A worker takes its policy from its
 * own response, so the `meta` tag in index.html covers the page alone. Any site may frame the page, for embedding.
 */
export const CONTENT_SECURITY_POLICY: string = [
  "default-src 'self'",
  // Compare runs toml_edit as WebAssembly.
  "script-src 'self' 'wasm-unsafe-eval'",
  // CodeMirror writes its own style sheet.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");
