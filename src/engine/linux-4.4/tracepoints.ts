// The events of the 4.4 model. Where one has an `outcome`, narration has a
// sentence for each of its values.

import type { Access } from '../core/process.ts';
import { emit, type Named, type Trace } from '../core/trace.ts';
import type { PagevecName } from './machine.ts';
import type { Page } from './page.ts';
import type { Verdict } from './references.ts';
import type { ScanRule } from './scan-count.ts';

type OnPage<More = unknown> = { page: Page } & More;
type OnList = OnPage<{ list: Named }>;
type OnSlot = OnPage<{ slot: number }>;
type OnPte<More = unknown> = OnPage<{ process: Named; region: Named } & More>;

export type KeepReason =
  | 'writeback'
  | 'used_once'
  | 'flusher'
  | 'in_use'
  | 'writing'
  | 'held'
  | 'no_fs'
  | 'slot_dropped';
export type ActivateReason = 'referenced' | 'no_swap' | 'touched';

export interface Tracepoints {
  // page-alloc.ts and page-ref.ts
  alloc_fast: { zone: Named; free: number };
  alloc_slow: { gfp: Named };
  alloc_reserve: { zone: Named; free: number; outcome: 'above_min' | 'below_min' };
  alloc_after_stall: { zone: Named; free: number };
  alloc_retry: { gfp: Named };
  alloc_failed: { gfp: Named; outcome: 'cannot_sleep' | 'stuck' };
  free_page: OnPage;

  // kswapd.ts, direct-reclaim.ts and oom-kill.ts
  kswapd_wake: { free: number };
  kswapd_pass: { priority: number };
  kswapd_passed: { reclaimed: number; priority: number };
  kswapd_again: unknown;
  kswapd_sleep: { free: number; outcome: 'balanced' | 'hopeless' };
  direct_begin: { gfp: Named };
  direct_pass: { priority: number; reclaimed: number };
  direct_throttle: { writes: number };
  direct_end: { reclaimed: number; time: number };
  oom: unknown;
  oom_score: { process: Named; points: number; outcome: 'scored' | 'exempt' };
  oom_kill: { process: Named; worst: Named; outcome: 'worst' | 'child' };

  // flusher.ts, readahead.ts and swap-readahead.ts
  flusher_write: OnPage<{ outcome: 'old' | 'too_many' | 'reclaim' }>;
  dirty_throttle: { pages: number };
  readahead: { file: Named; first: number; last: number };
  swap_readahead: OnSlot;

  // shrinker.ts, dcache.ts, drop-caches.ts and mempool.ts
  slab_start: { shrinker: Named; freeable: number; delta: number; total: number };
  slab_scan: { shrinker: Named; count: number; freed: number };
  slab_refused: { shrinker: Named };
  lookup: { path: string; outcome: 'hit' | 'miss' | 'negative' };
  drop_caches: { outcome: 'pages' | 'slabs' };
  mempool_alloc: { pool: Named; outcome: 'allocator' | 'reclaim' };
  mempool_reserve: { pool: Named; left: number };
  mempool_failed: { pool: Named };
  mempool_wait: { pool: Named };
  mempool_free: { pool: Named; outcome: 'waiter' | 'reserve' | 'allocator' };

  // pagevec.ts, lru.ts and swap.ts
  pagevec_add: OnPage<{ cpu: number; outcome: PagevecName }>;
  pagevec_drain: { cpu: number; count: number; outcome: PagevecName };
  lru_add: OnList;
  lru_add_unevictable: OnPage;
  lru_activate: OnList;
  lru_rotate: OnList;
  lru_deactivate_dirty: OnList;
  lru_deactivate_clean: OnList;
  mark_first: OnPage;
  mark_again: OnPage;
  mark_second: OnPage<{ outcome: 'queued' | 'in_pagevec' | 'lost' }>;

  // memory.ts and meanwhile.ts
  access: { process: Named; region: Named; index: number; outcome: Access };
  accessed: OnPte<{ data: number; outcome: Access }>;
  access_queued: { process: Named };
  fault: { process: Named; outcome: 'none' | 'zero' | 'swap' | 'page' };
  wait_for_page: OnPage<{ process: Named }>;
  map_zero_page: { process: Named; region: Named };
  map_anonymous: OnPte;
  map_file: OnPte;
  swap_cache_hit: OnSlot & { process: Named };
  swap_read: OnSlot;
  swap_map: OnPte<{ slot: number; outcome: 'slot_kept' | 'slot_dropped' }>;
  reuse_page: OnPte;
  copy_page: OnPte<{ original: Page }>;
  copy_file_page: OnPte<{ original: Page }>;

  // mmap.ts
  fork_region: { region: Named; process: Named };
  zap_pte: OnPte;

  // filemap.ts, writeback.ts, shmem.ts and workingset.ts
  page_cache_hit: OnPage;
  page_cache_add: OnPage;
  file_written: OnPage;
  file_write: OnPage;
  end_writeback: OnPage<{ outcome: 'rotate' | 'stay' }>;
  invalidate: OnPage<{ outcome: 'dropped' | 'busy' }>;
  shmem_to_swap: OnSlot;
  shmem_from_swap: OnSlot;
  shadow: OnPage<{ age: number }>;
  refault: OnPage<{ distance: number; active: number; outcome: 'near' | 'far' }>;

  // swap-state.ts and swapfile.ts
  add_to_swap: OnSlot;
  swap_write: OnSlot;
  drop_slot: OnSlot;

  // rmap.ts, mlock-page.ts and munlock.ts
  rmap_visit: OnPte<{ outcome: 'young' | 'old' }>;
  rmap_miss: OnPte;
  rmap_locked: OnPte;
  unmap: OnPte<{ slot: number; outcome: 'swap' | 'file' }>;
  unmap_refused: OnPte;
  mlock_page: OnPage;
  munlock_page: OnPage;

  // references.ts
  check_ptes: OnPage<{ count: number }>;
  check_flag: OnPage<{ outcome: 'set' | 'clear' }>;
  check_locked: OnPage;
  check_not_locked: OnPage;
  check_idle_clean: OnPage;
  check_idle: OnPage<{ outcome: 'swap_backed' | 'unused' }>;
  check_accessed: OnPage<{ count: number }>;
  check_swap_backed: OnPage;
  check_remember: OnPage;
  check_used_again: OnPage<{ count: number; outcome: 'flag' | 'ptes' }>;
  check_first_use: OnPage;
  check_exec: OnPage;
  check_keep: OnPage;

  // shrink-page.ts, shrink-list.ts, scan-count.ts and vmscan.ts
  isolate: OnList;
  references: OnPage<{ outcome: Verdict }>;
  keep: OnPage<{ outcome: KeepReason }>;
  activate: OnPage<{ outcome: ActivateReason }>;
  cull: OnPage;
  release_buffers: OnPage;
  remove_mapping: OnPage<{ outcome: 'swap' | 'file' }>;
  putback: OnList;
  demote: OnPage<{ list: Named; outcome: 'accessed' | 'idle' }>;
  stay_active: OnList;
  scan_balance: { outcome: ScanRule };
  scan_weights: { anon: number; file: number };
  scan_targets: { priority: number; anon: number; file: number };
  scan_adjusted: { reclaimed: number };
}

export const trace: Trace<Tracepoints> = emit;
