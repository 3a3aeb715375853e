import { FormatError, parseJson, readSnapshot, type Snapshot } from "./snapshot";

/** Past this length, chat tools and issue trackers start to cut links. */
export const LONG_LINK = 8000;
export const MAX_INFLATED_BYTES = 8 * 1024 * 1024;
/** Chromium opens no longer address. */
const MAX_FRAGMENT = 2_000_000;
/** Deflate grows at most about 1,000 times, so one piece overshoots the limit by a megabyte at worst. */
const PIECE_BYTES = 1024;

const DAMAGED = "This link is cut off or corrupt. Ask for the whole link, or for a repro file.";
const TOO_LARGE = "This link holds more than 8 MiB, which is too large. Ask for a repro file instead.";

function toBase64Url(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
}

async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  let sent = 0;
  const pieces = new ReadableStream<Uint8Array<ArrayBuffer>>({
    pull(controller) {
      if (sent >= bytes.length) return controller.close();
      controller.enqueue(bytes.subarray(sent, sent + PIECE_BYTES));
      sent += PIECE_BYTES;
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    size += piece.value.length;
    if (size > MAX_INFLATED_BYTES) {
      await reader.cancel();
      throw new FormatError(TOO_LARGE);
    }
    text += decoder.decode(piece.value, { stream: true });
  }
  return text + decoder.decode();
}

/** The fragment for a state, `#` included, or nothing where no link could carry it. */
export async function encodeLink(snapshot: Snapshot): Promise<string | undefined> {
  if (snapshot.source.length > MAX_INFLATED_BYTES) return undefined;
  const json = new Blob([JSON.stringify(snapshot)]);
  if (json.size > MAX_INFLATED_BYTES) return undefined;
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const fragment = `#v1/${toBase64Url(new Uint8Array(packed))}`;
  return fragment.length <= MAX_FRAGMENT ? fragment : undefined;
}

/** Throws only `FormatError`. */
export async function decodeLink(fragment: string): Promise<Snapshot> {
  // Mail and chat tools escape the slash, and take in the punctuation that follows a link.
  const [, version, data] = /^#v(\d{1,9})(?:\/|%2F)([\w-]*)/i.exec(fragment) ?? [];
  if (Number(version) > 1) {
    throw new FormatError(`This link was made by a newer tomlens (format v${version}). Open it in a newer release.`);
  }
  if (version !== "1" || !data) throw new FormatError(DAMAGED);
  if (data.length > MAX_FRAGMENT) throw new FormatError(TOO_LARGE);
  let json: string;
  try {
    json = await inflate(fromBase64Url(data));
  } catch (error) {
    throw error instanceof FormatError ? error : new FormatError(DAMAGED);
  }
  const snapshot = readSnapshot(parseJson(json));
  if (!snapshot) throw new FormatError(DAMAGED);
  return snapshot;
}
