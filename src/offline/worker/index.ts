/**
 * The service worker. Each release has its own, which takes over once it has all its files.
 * A page keeps to the release that it opened in, so it needs no reload and mixes no files.
 */

import { CACHE, keepOnly, type Release, stored } from './files.ts';
import { firstDownload } from './first-download.ts';
import { type Opened, openedReleases, takeOver } from './releases.ts';

declare const self: ServiceWorkerGlobalScope;
/** The build writes the whole list in wherever this name stands, so it stands once. */
declare const BUILT_FILES: Release;

const RELEASE = BUILT_FILES;
const { scope } = self.registration;
const PARALLEL_DOWNLOADS = 4;

/** Only an activation changes them, and no request arrives during one. */
let opened: Promise<Opened[]> | undefined;

async function download(): Promise<void> {
  const queue = firstDownload(Object.keys(RELEASE)).values();
  const lane = async (): Promise<void> => {
    for (const path of queue) await (await stored(path, RELEASE[path]!)).body?.cancel();
  };
  await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, lane));
  await self.skipWaiting();
}

async function activate(): Promise<void> {
  const open = await self.clients.matchAll({ type: 'all' });
  const releases = await takeOver(
    RELEASE,
    open.map(({ id }) => id),
  );
  await keepOnly(releases.map(({ files }) => files));
  await self.clients.claim();
}

/** Otherwise the book would hide whatever is served at this address after it. */
async function leaveIfWithdrawn(): Promise<void> {
  const response = await fetch(self.location.href, { method: 'HEAD' }).catch(() => undefined);
  if (response?.status !== 404) return;
  await self.registration.unregister();
  await caches.delete(CACHE);
}

/** The releases in which to look for a file, best first. */
async function releasesFor({ request, clientId }: FetchEvent): Promise<Release[]> {
  if (request.mode === 'navigate') return [RELEASE];
  const all = await (opened ??= openedReleases());
  const own = all.find(({ pages }) => pages.includes(clientId));
  // A page that was still loading at the handover is on no list, but it too needs its scripts.
  return [own?.files ?? RELEASE, ...all.map(({ files }) => files)];
}

async function answer(event: FetchEvent): Promise<Response> {
  const { origin, pathname, search } = new URL(event.request.url);
  const path = (origin + pathname).slice(scope.length).replace(/(^|\/)index\.html$/, '$1');
  const release = (await releasesFor(event)).find((files) => Object.hasOwn(files, path));
  if (release) return stored(path, release[path]!);
  if (Object.hasOwn(RELEASE, `${path}/`)) return Response.redirect(`${scope}${path}/${search}`);
  return fetch(event.request);
}

self.addEventListener('install', (event) => event.waitUntil(download()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('fetch', (event) => {
  const { method, mode, url } = event.request;
  if (method !== 'GET' || !url.startsWith(scope)) return;
  if (mode === 'navigate') void leaveIfWithdrawn();
  // If the browser evicted a file and the host has moved on, a newer page beats an error.
  event.respondWith(answer(event).catch(() => fetch(event.request)));
});
