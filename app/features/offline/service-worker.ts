// A plain script: the build puts RELEASE above it.
declare const RELEASE: { name: string; files: string[]; keptWhenUsed: string[] };

// TypeScript cannot load the service worker's types beside the DOM's.
interface OfflineEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
interface OfflineScope {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate" | "fetch", listener: (event: OfflineEvent) => void): void;
}

const offlineScope = self as unknown as OfflineScope;
const home = offlineScope.registration.scope;
// Several copies of the site may share an origin.
const cachePrefix = `tomlens ${home} `;
const cacheName = cachePrefix + RELEASE.name;

async function storeRelease(): Promise<void> {
  const cache = await caches.open(cacheName);
  await cache.addAll(RELEASE.files.map((file) => new Request(file, { cache: "no-cache" })));
  await offlineScope.skipWaiting();
}

/** Oldest first. */
async function olderCaches(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
}

/** The newest copy of a file among some releases. */
async function copyOf(file: RequestInfo, releases: string[]): Promise<Response | undefined> {
  for (const name of releases.toReversed()) {
    const copy = await caches.match(file, { cacheName: name, ignoreVary: true });
    if (copy) return copy;
  }
  return undefined;
}

/**
 * The last whole release before this one stays, because tabs that are still open load their parts on demand.
 * An install that failed leaves an empty cache, which must not count as that release.
 */
async function dropOldReleases(): Promise<void> {
  const older = await olderCaches();
  const pages = await Promise.all(older.map((name) => copyOf(home, [name])));
  const kept = pages.findLastIndex(Boolean);
  await Promise.all(older.map((name, i) => i !== kept && caches.delete(name)));
  await offlineScope.clients.claim();
}

/** The page comes from the host while that works, so a new release shows on the next visit. */
async function respondWithPage(request: Request): Promise<Response> {
  const response = await fetch(request).catch(() => Response.error());
  const isHostDown = response.type === "error" || response.status >= 500;
  return (isHostDown && (await copyOf(home, [cacheName]))) || response;
}

async function respondWithFile(event: OfflineEvent, path: string): Promise<Response> {
  const { request } = event;
  const own = await copyOf(request, [cacheName]);
  if (own) return own;
  const response = (await copyOf(request, await olderCaches())) ?? (await fetch(request));
  if (response.ok && RELEASE.keptWhenUsed.includes(path)) {
    const copy = response.clone();
    event.waitUntil(caches.open(cacheName).then((cache) => cache.put(request, copy)));
  }
  return response;
}

/** Other sites may live beside this one, within its scope. Their requests are left to the browser. */
function onFetch(event: OfflineEvent): void {
  const { method, url } = event.request;
  if (method !== "GET" || !url.startsWith(home)) return;
  const path = url.slice(home.length).replace(/[?#].*/, "");
  if (path === "" || path === "index.html") event.respondWith(respondWithPage(event.request));
  else if (path.startsWith("assets/") || RELEASE.files.includes(path)) event.respondWith(respondWithFile(event, path));
}

offlineScope.addEventListener("install", (event) => event.waitUntil(storeRelease()));
offlineScope.addEventListener("activate", (event) => event.waitUntil(dropOldReleases()));
offlineScope.addEventListener("fetch", onFetch);
