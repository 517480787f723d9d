/** What the tools and the browser tests need to know about a built site. */

import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { sep } from 'node:path';
import { builtBase, createSiteServer } from '../cli/site-server.ts';
import { readChapters } from '../course/chapters.ts';

export interface ServedSite {
  /** The home page, base path included. */
  url: string;
  close(): Promise<void>;
}

/** Serves the files that `site` holds now, on a free port unless one is given. */
export async function serveSite(site: string = 'dist', port: number = 0): Promise<ServedSite> {
  const server = createSiteServer(site).listen(port, '127.0.0.1').unref();
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${builtBase(site)}`,
    async close() {
      await new Promise((resolve) => server.close(resolve).closeAllConnections());
    },
  };
}

/** Every page, as `watermarks/swap-cache/`. The home page is the empty string. */
export function builtRoutes(site: string = 'dist'): string[] {
  return readdirSync(site, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.html'))
    .map((file) => file.replaceAll(sep, '/').replace(/index\.html$/, ''))
    .sort();
}

export function lessonRoutes(): string[] {
  return readChapters().flatMap(({ folder, lessons }) =>
    lessons.map((slug) => `${folder}/${slug}/`),
  );
}
