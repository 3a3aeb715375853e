import { randomBytes, timingSafeEqual } from "node:crypto";
import { statSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { basename } from "node:path";
import { NAME_HEADER, PATH_HEADER, pathOfOpened, SECRET_PARAMETER } from "../shared/opened-file.js";
import { headersFor } from "./headers.js";
import { readBytes, STDIN } from "./io/input.js";

/** A site that has the secret is still refused, even if it points a name of its own at this machine. */
function isFromOwnPage({ headers }: IncomingMessage): boolean {
  const { host = "", origin = `http://${host}`, "sec-fetch-site": site = "same-origin" } = headers;
  return /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host) && origin === `http://${host}` && site === "same-origin";
}

/** The file of `tomlens FILE`. Only the page that was opened with its secret can read it, and nothing can write it. */
export class OpenedFile {
  private readonly secret = randomBytes(16).toString("hex");

  private constructor(
    private readonly path: string | undefined,
    private readonly read: () => Promise<Buffer>,
  ) {}

  /** Throws if the file cannot be read. It is read again for each visit, unless it is a pipe. */
  static async open(file: string): Promise<OpenedFile> {
    const bytes = await readBytes(file);
    if (file !== STDIN && statSync(file).isFile()) return new OpenedFile(file, () => readBytes(file));
    return new OpenedFile(undefined, async () => bytes);
  }

  /** What to add to the page's address. */
  get query(): string {
    return `?${SECRET_PARAMETER}=${this.secret}`;
  }

  isAskedFor(request: IncomingMessage): boolean {
    const [asked, own] = [Buffer.from(request.url ?? ""), Buffer.from(`/${pathOfOpened(this.secret)}`)];
    return asked.length === own.length && timingSafeEqual(asked, own) && isFromOwnPage(request);
  }

  async send(response: ServerResponse): Promise<void> {
    const headers = {
      ...headersFor("/opened"),
      "Cache-Control": "no-store",
      "Cross-Origin-Resource-Policy": "same-origin",
    };
    try {
      const bytes = await this.read();
      response.setHeader(NAME_HEADER, encodeURIComponent(basename(this.path ?? "stdin.toml")));
      if (this.path) response.setHeader(PATH_HEADER, encodeURIComponent(this.path));
      response.writeHead(200, headers).end(bytes);
    } catch (error) {
      response.writeHead(410, headers).end((error as Error).message);
    }
  }
}
