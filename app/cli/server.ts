import { once } from "node:events";
import { readFile, realpath } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse, STATUS_CODES } from "node:http";
import type { AddressInfo } from "node:net";
import { join, sep } from "node:path";
import { headersFor } from "./headers.js";
import type { OpenedFile } from "./opened-file.js";

const HOST = "127.0.0.1";

const LISTEN_PROBLEMS: Record<string, string> = {
  EADDRINUSE: "is already in use",
  EACCES: "is not open to this user",
};

function pathOf(target: string): string | undefined {
  try {
    const path = decodeURIComponent(target.replace(/\?.*/, ""));
    return path.endsWith("/") ? `${path}index.html` : path;
  } catch {
    return undefined;
  }
}

async function readWithin(folder: string, path: string): Promise<Buffer | undefined> {
  try {
    // The real path, so that neither `..` nor a symbolic link leads out of the folder.
    const [inside, file] = await Promise.all([realpath(folder), realpath(join(folder, path))]);
    return file.startsWith(inside + sep) ? await readFile(file) : undefined;
  } catch {
    return undefined;
  }
}

function refuse(response: ServerResponse, status: number): void {
  response.writeHead(status, headersFor("/error.txt")).end(`${STATUS_CODES[status]}\n`);
}

async function respond(
  folder: string,
  request: IncomingMessage,
  response: ServerResponse,
  opened?: OpenedFile,
): Promise<void> {
  if (request.method !== "GET" && request.method !== "HEAD") {
    return refuse(response.setHeader("Allow", "GET, HEAD"), 405);
  }
  if (opened?.isAskedFor(request)) return opened.send(response);
  const path = pathOf(request.url ?? "/");
  if (path === undefined) return refuse(response, 400);
  const body = await readWithin(folder, path);
  if (!body) return refuse(response, 404);
  response.writeHead(200, { ...headersFor(path), "Content-Length": body.length }).end(body);
}

/** Serves the files of a built site and the opened file, and nothing else, to this machine alone. */
export async function serveSite(
  folder: string,
  port: number,
  opened?: OpenedFile,
): Promise<{ url: string; server: Server }> {
  if (!(await readWithin(folder, "index.html"))) {
    throw new Error(`there is no built playground in ${folder}. Run npm run build first.`);
  }
  const server = createServer((request, response) => respond(folder, request, response, opened));
  await once(server.listen(port, HOST), "listening").catch((error: NodeJS.ErrnoException) => {
    const problem = LISTEN_PROBLEMS[error.code ?? ""] ?? `cannot be used (${error.message})`;
    throw new Error(`port ${port} ${problem}. Choose another with --port N, or any free one with --port 0.`);
  });
  return { url: `http://${HOST}:${(server.address() as AddressInfo).port}/`, server };
}
