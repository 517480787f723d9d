/** A machine that is short of memory, for the widget and for its exercise. */

export const FILLINGS = ['cache', 'heap'] as const;

// prettier-ignore
export const EVENTS = [
  'alloc_fast', 'alloc_slow', 'kswapd_wake', 'alloc_reserve', 'direct_begin', 'direct_pass',
  'alloc_after_stall', 'oom', 'oom_kill', 'alloc_failed',
];

/** Five eighths of it are cache or heap. A slow kswapd leaves the work to the caller. */
export function shortMachine(
  frames: number,
  filling: (typeof FILLINGS)[number],
  free: number,
): string[] {
  const pages = (5 * frames) / 8;
  const fill =
    filling === 'cache'
      ? [`file cache ${pages}`, `read cache 0-${pages - 1}`]
      : ['spawn hog', `mmap hog heap anon ${pages}`, `store hog heap 0-${pages - 1}`];
  return [`machine frames=${frames} kswapd=1M/s`, ...fill, 'drain', `pin leave=${free}`];
}
