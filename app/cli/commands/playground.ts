import { fileURLToPath } from "node:url";
import { version } from "../../../package.json";
import { print, printAside } from "../io/output.js";
import { openBrowser } from "../open-browser.js";
import { OpenedFile } from "../opened-file.js";
import { HELP, parseOptions } from "../options.js";
import { serveSite } from "../server.js";

// This file runs from dist/cli, beside the site in dist/app.
const SITE = fileURLToPath(new URL("../app", import.meta.url));

export async function run(args: string[]): Promise<void> {
  const options = parseOptions(args);
  if (options.help) return print(HELP);
  if (options.version) return print(`${version}\n`);
  const file = options.file === undefined ? undefined : await OpenedFile.open(options.file);
  const { url, server } = await serveSite(SITE, options.port, file).catch(async (error: Error) => {
    if (!options.anyPort) throw error;
    const elsewhere = await serveSite(SITE, 0, file);
    printAside(`Port ${options.port} is taken, so this playground has another, with drafts of its own.\n`);
    return elsewhere;
  });
  const address = url + (file?.query ?? "");
  await print(`The playground is at ${address} (Ctrl+C stops it)\n`).catch((error) => {
    server.close();
    throw error;
  });
  // Whoever has read the address may have closed the pipe, and still wants the playground.
  if (options.open && !(await openBrowser(address)))
    await print("No browser could be opened. Open that address yourself.\n").catch(() => undefined);
}
