import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { UsageError } from './errors.ts';
import { serve } from './serve.ts';
import { createSiteServer } from './site-server.ts';

async function startSite(base: string) {
  const parent = mkdtempSync(join(tmpdir(), 'reclaim-site-'));
  const site = join(parent, 'dist');
  mkdirSync(join(site, 'lesson'), { recursive: true });
  writeFileSync(join(site, 'index.html'), `<link rel="icon" href="${base}favicon.svg">`);
  writeFileSync(join(site, 'lesson/index.html'), 'a lesson');
  writeFileSync(join(site, '404.html'), 'no such page');
  writeFileSync(join(parent, 'outside.txt'), 'not part of the book');

  const server = createSiteServer(site).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.close();
    rmSync(parent, { recursive: true });
  });
  const { port } = server.address() as AddressInfo;
  const get = (path: string, headers = {}) => fetch(`http://127.0.0.1:${port}${path}`, { headers });
  return { site, port, get };
}

test.each(['/', '/courses/os/'])('serves a site built for %s', async (base) => {
  const { get } = await startSite(base);
  expect(new URL((await get('/')).url).pathname).toBe(base);

  const lesson = await get(`${base}lesson?step=3`);
  expect(lesson.url).toMatch(/\/lesson\/\?step=3$/);
  expect(await lesson.text()).toBe('a lesson');
});

test.each(['/book/missing/', '/lesson/', '/book/..%2Foutside.txt', '/book/%E0'])(
  'answers %s with the 404 page',
  async (path) => {
    const response = await (await startSite('/book/')).get(path);
    expect([response.status, await response.text()]).toEqual([404, 'no such page']);
  },
);

test.each(['/../outside.txt', '/%2e%2e/outside.txt', '/lesson/../../outside.txt', '/%00'])(
  'sends nothing for %s, which a browser would have tidied',
  async (path) => {
    const { port } = await startSite('/');
    const [response] = await once(request({ host: '127.0.0.1', port, path }).end(), 'response');
    expect(response.resume().statusCode).toBe(404);
  },
);

test('outlives a backward range and a rebuild', async () => {
  const { site, get } = await startSite('/');
  expect(await (await get('/lesson/', { range: 'bytes=5-2' })).text()).toBe('a lesson');
  rmSync(join(site, 'lesson/index.html'));
  expect((await get('/lesson/')).status).toBe(404);
  writeFileSync(join(site, 'lesson/index.html'), 'a longer lesson');
  expect(await (await get('/lesson/')).text()).toBe('a longer lesson');
});

test('says plainly that the port is taken, or that the book is not built', async () => {
  const { site, port } = await startSite('/');
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => error.mockRestore());

  expect(await serve(['--port', String(port)], site)).toBe(1);
  expect(error).toHaveBeenLastCalledWith(expect.stringContaining(`${port} is already in use`));
  expect(await serve([], join(site, 'absent'))).toBe(1);
  expect(error).toHaveBeenLastCalledWith(expect.stringContaining('not built'));
});

test.each(['--port=http', '--port=65536', '--port', '--host=', '--open', 'extra'])(
  'rejects %s',
  async (arg) => {
    await expect(serve([arg])).rejects.toThrow(UsageError);
  },
);
