// The dentry and inode caches: kernel memory that no list of pages covers, so
// reclaim calls on each of them by name.

import { div } from '../core/math.ts';
import { SlabCache, type Slab } from '../core/slab.ts';
import { GFP_KERNEL, type Gfp } from './gfp.ts';
import type { Machine } from './machine.ts';
import { allocOrSleep } from './page-alloc.ts';
import { easePressure } from './page-ref.ts';
import { trace } from './tracepoints.ts';

interface Dentry {
  readonly slab: Slab;
  /** Absent for a name that was looked up and not found. */
  readonly inode: Slab | undefined;
  referenced: boolean;
}

export class Dcache {
  readonly dentryCache = new SlabCache('dentry', 30);
  readonly inodeCache = new SlabCache('inode', 8);
  /** By path, oldest first. */
  readonly dentries = new Map<string, Dentry>();
  /** The inodes that no dentry pins any longer, oldest first. */
  readonly unusedInodes = new Map<string, Slab>();
}

function kmemCacheAlloc(machine: Machine, cache: SlabCache): Slab {
  const slab = cache.alloc();
  if (slab) return slab;
  const { frames } = allocOrSleep(machine, GFP_KERNEL);
  frames.hold(1);
  return cache.grow(frames);
}

function kmemCacheFree(machine: Machine, cache: SlabCache, slab: Slab): void {
  if (cache.free(slab)) easePressure(machine);
}

/**
 * Looks a path up and lets go of it again, as `stat` does.
 * @kernel fs/dcache.c d_lookup
 */
export function lookupPath(machine: Machine, path: string, exists: boolean): void {
  const { dentries, unusedInodes, dentryCache, inodeCache } = machine.dcache;
  let dentry = dentries.get(path);
  if (dentry) {
    dentry.referenced = true;
    dentries.delete(path);
  } else {
    const slab = kmemCacheAlloc(machine, dentryCache);
    let inode = exists ? unusedInodes.get(path) : undefined;
    if (inode) unusedInodes.delete(path);
    else if (exists) inode = kmemCacheAlloc(machine, inodeCache);
    dentry = { slab, inode, referenced: false };
  }
  dentries.set(path, dentry);
}

/** A sixth of a cache at priority 6, a half at 2. A goal of 0 is never reached. */
function goalOf(unused: number, priority: number): number {
  return priority > 0 ? div(unused, priority) : 0;
}

/**
 * Frees the oldest unused dentries. One that was looked up again is spared once.
 * @kernel fs/dcache.c shrink_dcache_memory
 */
export function shrinkDcacheMemory(machine: Machine, priority: number, gfp: Gfp) {
  const { dentries, unusedInodes, dentryCache } = machine.dcache;
  const before = dentries.size;
  if (!gfp.io || before === 0) return;
  let goal = goalOf(before, priority);
  for (const [path, dentry] of dentries) {
    dentries.delete(path);
    goal--;
    if (dentry.referenced) {
      dentry.referenced = false;
      dentries.set(path, dentry);
      continue;
    }
    kmemCacheFree(machine, dentryCache, dentry.slab);
    if (dentry.inode) unusedInodes.set(path, dentry.inode);
    if (goal === 0) break;
  }
  trace('shrink_dcache', { count: before - dentries.size });
}

/**
 * Frees the oldest of the inodes that no dentry pins.
 * @kernel fs/inode.c shrink_icache_memory
 */
export function shrinkIcacheMemory(machine: Machine, priority: number, gfp: Gfp) {
  const { unusedInodes, inodeCache } = machine.dcache;
  const before = unusedInodes.size;
  if (!gfp.io || before === 0) return;
  let goal = goalOf(before, priority);
  for (const [path, slab] of unusedInodes) {
    unusedInodes.delete(path);
    kmemCacheFree(machine, inodeCache, slab);
    if (--goal === 0) break;
  }
  trace('shrink_icache', { count: before - unusedInodes.size });
}

/**
 * Gives back the empty slabs of other caches. The model has no others, and the two
 * above give theirs back as they shrink, so this only marks the place.
 * @kernel mm/slab.c kmem_cache_reap
 */
export function kmemCacheReap(): void {
  trace('slab_reap', {});
}
