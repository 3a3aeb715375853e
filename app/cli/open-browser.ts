import { spawn } from "node:child_process";

const OPENERS: Partial<Record<NodeJS.Platform, [string, ...string[]]>> = {
  darwin: ["open"],
  win32: ["rundll32", "url.dll,FileProtocolHandler"],
};

/** Opens the address in the user's browser. Resolves to false if that failed. */
export function openBrowser(url: string): Promise<boolean> {
  const [command, ...args] = OPENERS[process.platform] ?? ["xdg-open"];
  return new Promise((resolve) => {
    // Detached, so that stopping the server does not close a browser that it started.
    spawn(command, [...args, url], { stdio: "ignore", detached: true })
      .on("error", () => resolve(false))
      .on("exit", (status) => resolve(status === 0));
  });
}
