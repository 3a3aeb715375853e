import type { OutgoingHttpHeaders } from "node:http";
import { extname } from "node:path";
import { CONTENT_SECURITY_POLICY } from "./content-policy.js";

const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".json": "application/json",
  ".map": "application/json",
  ".webmanifest": "application/manifest+json",
  ".wasm": "application/wasm",
  ".toml": "application/toml",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".ico": "image/x-icon",
  ".woff2": "font/woff2",
};

const HASHED_ASSET = /^\/assets\/.+-[\w-]{8,}\.\w+$/;

/** The response headers for a file of the site, given by its URL path. */
export function headersFor(path: string): OutgoingHttpHeaders {
  return {
    "Content-Type": MEDIA_TYPES[extname(path)] ?? "application/octet-stream",
    // The page and its service worker keep their names across releases, so they must be asked for each time.
    "Cache-Control": HASHED_ASSET.test(path) ? "public, max-age=31536000, immutable" : "no-cache",
    "Content-Security-Policy": CONTENT_SECURITY_POLICY,
    "X-Content-Type-Options": "nosniff",
  };
}
