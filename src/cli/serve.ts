/** `reclaim serve [--port N] [--host H]`: serves the built book until the process is stopped. */

import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UsageError } from './errors.ts';
import { parseOptions } from './options.ts';
import { builtBase, createSiteServer } from './site-server.ts';
import { t } from './strings.ts';

const OPTIONS = {
  port: { type: 'string', default: '4321' },
  host: { type: 'string', default: '127.0.0.1' },
} as const;

/** The bundle is bin/reclaim.js, and the site is its neighbour. */
const BUILT_SITE = fileURLToPath(new URL('../dist', import.meta.url));

export async function serve(args: string[], site: string = BUILT_SITE): Promise<number> {
  const { port, host } = readAddress(args);
  if (!existsSync(join(site, 'index.html'))) {
    console.error(`reclaim: ${t('cli.serve.notBuilt')}`);
    return 1;
  }

  const server = createSiteServer(site);
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    const key = code === 'EADDRINUSE' ? 'cli.serve.portTaken' : 'cli.serve.cannotListen';
    console.error(`reclaim: ${t(key, { host, port: String(port), code })}`);
    return 1;
  }

  const urlHost = host.includes(':') ? `[${host}]` : host;
  const urlPort = (server.address() as AddressInfo).port;
  console.log(t('cli.serve.serving', { url: `http://${urlHost}:${urlPort}${builtBase(site)}` }));
  await once(server, 'close');
  return 0;
}

function readAddress(args: string[]): { port: number; host: string } {
  const { values, positionals } = parseOptions(args, OPTIONS);
  if (positionals.length > 0) throw new UsageError(t('cli.noFiles', { word: positionals[0] }));
  if (!/^\d+$/.test(values.port) || Number(values.port) > 65535) {
    throw new UsageError(t('cli.serve.badPort', { word: values.port }));
  }
  // Node would take an empty host to mean every interface.
  if (values.host === '') throw new UsageError(t('cli.serve.noHost'));
  return { port: Number(values.port), host: values.host };
}
