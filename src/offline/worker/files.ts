/** The files that the browser has stored, of one release or several. */

declare const self: ServiceWorkerGlobalScope;

/** Each file's address, relative to the book, and its integrity hash. */
export type Release = Record<string, string>;

const { scope } = self.registration;
/** Named for the scope, because one host may carry several copies of the book. */
export const CACHE = `reclaim-v1 ${scope}`;

/** Two releases share the files that did not change, and cannot overwrite each other's. */
const keyOf = (path: string, hash: string): string => `${scope}${path}?${encodeURIComponent(hash)}`;
const isFile = (key: string): boolean => key.includes('?');

/** Downloads the file if it is missing. */
export async function stored(path: string, hash: string): Promise<Response> {
  const cache = await caches.open(CACHE);
  const kept = await cache.match(keyOf(path, hash));
  if (kept) return kept;
  // The hash refuses a file of another release, such as a half-finished upload would give.
  const response = await fetch(scope + path, { integrity: hash, cache: 'reload' });
  // A copy forgets any redirect, which a navigation would refuse.
  const copy = new Response(response.body, response);
  await cache.put(keyOf(path, hash), copy.clone());
  return copy;
}

export async function keepOnly(releases: Release[]): Promise<void> {
  const cache = await caches.open(CACHE);
  const files = releases.flatMap((release) => Object.entries(release));
  const wanted = new Set(files.map(([path, hash]) => new URL(keyOf(path, hash)).href));
  for (const { url } of await cache.keys()) {
    if (isFile(url) && !wanted.has(url)) await cache.delete(url);
  }
}
