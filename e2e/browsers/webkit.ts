import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { setTimeout as delay } from "node:timers/promises";
import { findExecutable, ON_PATH, within } from "../executables";
import { type Driver, type OtherBrowser, WINDOW } from "./driver";

const LIBRARIES = ["/usr/libexec", ...(existsSync("/usr/lib") ? within(["/usr/lib"], readdirSync("/usr/lib")) : [])];
const miniBrowser = findExecutable(
  within(LIBRARIES, ["webkit2gtk-4.1/MiniBrowser", "webkit2gtk-4.0/MiniBrowser", "webkitgtk-6.0/MiniBrowser"]),
);
const hasTools = ["WebKitWebDriver", "xvfb-run", "dbus-run-session"].every((name) =>
  findExecutable(within(ON_PATH, [name])),
);

/** WebDriver's names for the Control key, and for the id of an element. */
const CONTROL = "\uE009";
const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Starts WebKitWebDriver on a screen of its own, and waits until it answers. */
async function startServer(folder: string): Promise<{ url: string; stop(): Promise<void> }> {
  const port = await freePort();
  const screen = `--server-args=-screen 0 ${WINDOW.width}x${WINDOW.height}x24`;
  const server = spawn("xvfb-run", ["-a", screen, "dbus-run-session", "WebKitWebDriver", `--port=${port}`], {
    // A process group of its own, so that the screen and the bus end with it.
    detached: true,
    stdio: "ignore",
    env: {
      PATH: process.env.PATH,
      HOME: folder,
      TMPDIR: folder,
      LANG: "C.UTF-8",
      NO_AT_BRIDGE: "1",
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    },
  });
  const exited = once(server, "exit");
  const url = `http://127.0.0.1:${port}`;
  while (!(await fetch(`${url}/status`).catch(() => undefined))) {
    if (server.exitCode !== null) throw new Error(`WebKitWebDriver ended with status ${server.exitCode}.`);
    await delay(50);
  }
  const stop = async () => {
    process.kill(-(server.pid as number));
    await exited;
  };
  return { url, stop };
}

async function send(url: string, body?: object) {
  const response = await fetch(url, body ? { method: "POST", body: JSON.stringify(body) } : { method: "DELETE" });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebDriver: ${value.error} ${value.message} (${JSON.stringify(body)})`);
  return value;
}

/** MiniBrowser asks where to save in a dialog that WebDriver cannot reach, so a download is taken at its link. */
const CATCH_DOWNLOADS = `(() => {
  const blobs = new Map();
  const { createObjectURL } = URL;
  URL.createObjectURL = (blob) => {
    const address = createObjectURL(blob);
    blobs.set(address, blob);
    return address;
  };
  window.downloads = {};
  HTMLAnchorElement.prototype.click = async function () {
    downloads[this.download] = new TextDecoder("utf-8", { ignoreBOM: true }).decode(await blobs.get(this.href).arrayBuffer());
  };
})()`;

const stroke = (value: string) => ["keyDown", "keyUp"].map((type) => ({ type, value }));

async function launch(folder: string): Promise<Driver> {
  const server = await startServer(folder);
  const alwaysMatch = {
    "webkitgtk:browserOptions": {
      binary: miniBrowser,
      args: ["--automation", `--geometry=${WINDOW.width}x${WINDOW.height}`],
    },
  };
  const { sessionId } = await send(`${server.url}/session`, { capabilities: { alwaysMatch } }).catch(async (error) => {
    await server.stop();
    throw error;
  });
  const session = `${server.url}/session/${sessionId}`;
  const find = async (value: string) =>
    `${session}/element/${(await send(`${session}/element`, { using: "xpath", value }))[ELEMENT]}`;
  const press = (actions: object[]) => send(`${session}/actions`, { actions: [{ type: "key", id: "keys", actions }] });
  const evaluate = (expression: string) =>
    send(`${session}/execute/sync`, { script: `return ${expression}`, args: [] });
  return {
    goto: (url) => send(`${session}/url`, { url }).then(() => evaluate(CATCH_DOWNLOADS)),
    evaluate,
    click: async (xpath) => send(`${await find(xpath)}/click`, {}),
    type: (text) => press([...text].flatMap(stroke)),
    pressControl: (key) => press(stroke(CONTROL).toSpliced(1, 0, ...stroke(key))),
    chooseFile: async (text) => send(`${await find("//input[@type='file']")}/value`, { text }),
    saved: (name) => evaluate(`downloads[${JSON.stringify(name)}]`),
    close: () => send(session).finally(server.stop),
  };
}

export const webkit: OtherBrowser = {
  name: "WebKit",
  missing: miniBrowser && hasTools ? undefined : "WebKitGTK's driver (Debian: webkit2gtk-driver xvfb xauth dbus-x11)",
  launch,
};
