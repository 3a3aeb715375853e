// A plain script: the build puts RELEASE above it.
declare const RELEASE: { name: string; files: string[] };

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

/** The release before this one stays, because tabs that are still open load their parts on demand. */
async function dropOldReleases(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await offlineScope.clients.claim();
}

async function fromCache(request: RequestInfo): Promise<Response | undefined> {
  const current = await caches.match(request, { cacheName, ignoreVary: true });
  return current ?? caches.match(request, { ignoreVary: true });
}

/** The page itself comes from the network where there is one, so a new release shows on the next visit. */
async function respond(request: Request): Promise<Response> {
  if (request.mode !== "navigate") return (await fromCache(request)) ?? fetch(request);
  return fetch(request).catch(async () => (await fromCache(home)) ?? Response.error());
}

offlineScope.addEventListener("install", (event) => event.waitUntil(storeRelease()));
offlineScope.addEventListener("activate", (event) => event.waitUntil(dropOldReleases()));
offlineScope.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(home)) event.respondWith(respond(event.request));
});
