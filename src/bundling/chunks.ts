/**
 * Which modules share a file. Left alone, the bundler gives a lesson some forty small files, which
 * compress badly and spend much of their size on importing each other.
 */

/**
 * A file takes the modules named, and all they import that no earlier file has taken. So the kit's
 * controls use no `bind:` on an input, which would bring all of Svelte's code for that.
 */
const FILES: Record<string, string[]> = {
  // Every lesson with an exercise loads this, whether or not it has a widget.
  dormant: ['components/exercises/dormant.ts'],
  kit: [
    'src/bundling/island.ts',
    'components/player/(Widget.svelte|Player.svelte|run.ts|rehearsal.ts)',
    'components/controls/(Param|Controls|Predict).svelte',
    'components/views/(Columns|Readout|PageList|PageRef).svelte',
    'engine/scenario/(common-commands|cpu-commands|kernel).ts',
    'engine/core/(take-snapshot|system|process|page-list|frame|frame-pool|disk|swap-device|math).ts',
  ],
  // The two older kernels share it, and neither should load the other.
  slab: ['engine/core/slab.ts'],
  'linux-2.4-pages': ['engine/linux-2.4/page-kernel.ts'],
  'linux-2.6.18-pages': ['engine/linux-2.6.18/page-kernel.ts'],
  'linux-4.4-pages': ['engine/linux-4.4/page-kernel.ts'],
};

/** Svelte's attributes import this, but only pages that bind a `<select>` run it. */
const select = {
  name: 'select',
  test: /bindings[\\/]select\.js$/,
  includeDependenciesRecursively: false,
  priority: 100,
};

const files = Object.entries(FILES).map(([name, paths], at, all) => ({
  name,
  test: new RegExp(`/(${paths.join('|')})$`.replaceAll('/', '[\\\\/]')),
  priority: all.length - at,
}));

export const groups = [select, ...files];
