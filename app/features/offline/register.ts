/** Keeps a copy of the site for use offline. Where the browser forbids that, the page works online as before. */
export function keepOffline(): void {
  if (!import.meta.env.PROD) return;
  const register = async () => navigator.serviceWorker.register("./sw.js");
  // Fetching every part must not slow the first paint.
  setTimeout(() => register().catch(() => undefined), 300);
}
