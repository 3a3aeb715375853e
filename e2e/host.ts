import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import type { Server } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serveSite } from "../app/cli/server";

const SUB_PATH = "tools/toml lens/";

export interface Host {
  url: string;
  /** The host's own copy of the site. */
  folder: string;
  server: Server;
  stop(): void;
}

/** Serves a copy of the production build from a sub-path, as a static host would. */
export async function hostSite(): Promise<Host> {
  if (!existsSync("dist/app/index.html"))
    throw new Error("There is no built site. Run npm run build in the project's root.");
  const root = mkdtempSync(join(tmpdir(), "tomlens-site-"));
  const folder = join(root, SUB_PATH);
  cpSync("dist/app", folder, { recursive: true });
  writeFileSync(join(root, "index.html"), "<title>Another site</title>");
  const { url, server } = await serveSite(root, 0);
  const stop = () => {
    server.close().closeAllConnections();
    rmSync(root, { recursive: true, force: true });
  };
  return { url: new URL(SUB_PATH, url).href, folder, server, stop };
}
