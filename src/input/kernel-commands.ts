/** The commands that only some kernels have, for a page that has loaded just one of them. */

const OWN_COMMANDS = {
  '4.4': `cpu dontneed drain drop_caches meanwhile mempool mempool_alloc mempool_free mlock
    munlock oom_score_adj pin reclaim shm shrink unpin`,
  '2.6.18': `cpu drain drop_caches free_more_memory objects oom_adj open reclaim remove_shrinker
    set_shrinker shrink shrink_slab task try_to_free_pages`,
  '2.4.0': 'age launder mlock munlock take task unmap',
};

/** Empty for a command that every kernel has, or none. */
export function kernelsWith(command: string): string[] {
  return Object.entries(OWN_COMMANDS).flatMap(([version, names]) =>
    names.split(/\s+/).includes(command.toLowerCase()) ? version : [],
  );
}
