/** Writes sw.js, with the list of the release's files, into the built site. */

import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { build } from 'rolldown';

const WORKER = fileURLToPath(new URL('worker/index.ts', import.meta.url));
/** Files that a host reads for itself, and may not serve by name. */
const NOT_STORED = ['sw.js', '404.html', '.nojekyll'];
/** Pagefind writes its own dialogs beside the index, and the book uses none of them. */
const UNUSED = /^pagefind\/pagefind-(.*ui|highlight)\./;

function filesOf(site: string): string[] {
  return readdirSync(site, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(site, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .sort();
}

export async function writeServiceWorker(site: string): Promise<void> {
  const release = filesOf(site)
    .filter((file) => !NOT_STORED.includes(file))
    .map((file) => {
      const hash = createHash('sha256').update(readFileSync(join(site, file)));
      return [file.replace(/(^|\/)index\.html$/, '$1'), `sha256-${hash.digest('base64')}`];
    });
  await build({
    input: WORKER,
    transform: { define: { BUILT_FILES: JSON.stringify(Object.fromEntries(release)) } },
    output: { file: join(site, 'sw.js'), format: 'iife', minify: true },
  });
}

/** List it after Starlight, whose search index must be written first. */
export function offline(): AstroIntegration {
  return {
    name: 'offline',
    hooks: {
      'astro:build:done': async ({ dir }) => {
        const site = fileURLToPath(dir);
        for (const file of filesOf(site)) if (UNUSED.test(file)) rmSync(join(site, file));
        await writeServiceWorker(site);
      },
    },
  };
}
