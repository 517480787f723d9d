/** An HTTP server that behaves as a static host would, for a site built at any base path. */

import { readFileSync } from 'node:fs';
import { createServer, type Server, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';

/** The BASE_PATH that the site was built with, between slashes. Its icon's address records it. */
export function builtBase(site: string): string {
  const home = readFileSync(join(site, 'index.html'), 'utf8');
  return /href="([^"]*\/)favicon\.svg"/.exec(home)?.[1] ?? '/';
}

export function createSiteServer(site: string): Server {
  const base = builtBase(site);
  const notFoundPage = readFileSync(join(site, '404.html'));
  // No ETag: it is made of size and date, and npm gives every release's files the same date.
  const sendFile = sirv(site, {
    // Looks on the disk at each request, so that the server outlives a rebuild.
    dev: true,
    setHeaders(response, path) {
      // Astro names these files after their contents.
      const immutable = path.startsWith('/_astro/');
      response.setHeader('Cache-Control', immutable ? 'max-age=31536000, immutable' : 'no-cache');
    },
  });

  return createServer((request, response) => {
    const notFound = (): void => {
      response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' }).end(notFoundPage);
    };
    const url = request.url ?? '/';
    const [path = '/'] = url.split('?');
    const query = url.slice(path.length);

    if (path === '/' && base !== '/') return redirect(response, base + query);
    // Lessons link to each other by relative paths, which need the trailing slash.
    if (/^(\/[\w-]+)+$/.test(path)) return redirect(response, `${path}/${query}`);
    if (!path.startsWith(base)) return notFound();
    request.url = url.slice(base.length - 1);
    // No file is large enough to need a range, and sirv throws on a backward one.
    delete request.headers.range;
    sendFile(request, response, notFound);
  });
}

function redirect(response: ServerResponse, location: string): void {
  response.writeHead(302, { Location: location }).end();
}
