/** Which open pages belong to which release. It is stored, because workers come and go. */

import { CACHE, type Release } from './files.ts';

export interface Opened {
  files: Release;
  /** The ids of the pages that opened in it. The newest release has all that no other lists. */
  pages: string[];
}

const KEY = 'releases.v1.json';

/** Newest first. */
export async function openedReleases(): Promise<Opened[]> {
  const response = await (await caches.open(CACHE)).match(KEY);
  return response?.json() ?? [];
}

/** Makes `files` the newest release, while the pages in `open` keep theirs. Returns those in use. */
export async function takeOver(files: Release, open: string[]): Promise<Opened[]> {
  const [replaced, ...older] = await openedReleases();
  const listed = older.flatMap(({ pages }) => pages);
  const releases = [
    { files, pages: [] },
    ...(replaced ? [{ ...replaced, pages: open.filter((id) => !listed.includes(id)) }] : []),
    ...older.filter(({ pages }) => pages.some((id) => open.includes(id))),
  ];
  await (await caches.open(CACHE)).put(KEY, Response.json(releases));
  return releases;
}
