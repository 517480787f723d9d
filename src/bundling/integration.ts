/** Keeps the script that a lesson loads small. docs/figures/site.md has the figures. */

import { fileURLToPath } from 'node:url';
import type { AstroIntegration, ViteUserConfig } from 'astro';
import { groups } from './chunks.ts';

const ISLAND = fileURLToPath(new URL('island.ts', import.meta.url));
const REACHABLE = fileURLToPath(new URL('reachable.ts', import.meta.url));

const lean: NonNullable<ViteUserConfig['plugins']>[number] = {
  name: 'lean-script',
  enforce: 'pre',
  applyToEnvironment: ({ name }) => name === 'client',
  load: {
    filter: { id: [/^\0vite\/preload-helper/, /@astrojs\/svelte\/dist\/client\.svelte\.js/] },
    handler: (id) =>
      id.includes('preload-helper')
        ? // A page links all its styles itself, so a later import has none to wait for.
          'export const __vitePreload = (load) => load();'
        : `export { default } from ${JSON.stringify(ISLAND)};`,
  },
  transform: {
    // Unless Svelte's runtime is marked pure, each page loads whatever any page uses. The modules
    // that start it up lie outside this folder.
    filter: { id: /node_modules\/svelte\/src\/internal\/client\// },
    handler: () => ({ moduleSideEffects: false }),
  },
  options: (options) => ({ ...options, preserveEntrySignatures: 'allow-extension' }),
  outputOptions: (options) => ({ ...options, codeSplitting: { groups } }),
};

export function leanScript(): AstroIntegration {
  return {
    name: 'lean-script',
    hooks: {
      'astro:config:setup': ({ addClientDirective, updateConfig }) => {
        addClientDirective({ name: 'reachable', entrypoint: REACHABLE });
        updateConfig({ vite: { plugins: [lean], build: { modulePreload: false } } });
      },
    },
  };
}
