// The events of the 2.6.18 model. Where one has an `outcome`, narration has a
// sentence for each of its values.

import type { Access } from '../core/process.ts';
import { emit, type Named, type Trace } from '../core/trace.ts';
import type { Page } from './page.ts';

type Nothing = Record<string, never>;
type About<More = unknown> = { page: Page } & More;
type Decided<Outcome> = About<{ outcome: Outcome }>;
type Mapped<More = unknown> = About<{ process: Named } & More>;
type Queued = About<{ cpu: number; count: number }>;
type Slotted = About<{ slot: number }>;

export interface Tracepoints {
  // swap.ts and page-ref.ts
  mark_first: About;
  mark_second: About;
  mark_again: Decided<'active' | 'off_list'>;
  activate_page: About;
  rotate: About;
  lru_cache_add: Queued;
  lru_cache_add_active: Queued;
  pagevec_lru_add: { cpu: number; count: number; outcome: 'add' | 'add_active' };
  free_page: About;

  // memory.ts, mmap.ts and filemap.ts
  accessed: Mapped<{ data: number; outcome: Access }>;
  fault: {
    region: Named;
    index: number;
    outcome: 'none' | 'zero' | 'swap' | 'page';
  };
  map_zero_page: { process: Named };
  map_anonymous: Mapped<{ outcome: 'zeroed' | 'copy' }>;
  map_file: Mapped;
  reuse_page: Mapped;
  swap_cache_hit: Slotted;
  swap_map: Mapped;
  fork: { process: Named; parent: Named };
  zap_pte: Mapped;
  page_cache_hit: About;
  page_cache_read: About;
  file_written: Decided<'cached' | 'new'>;

  // rmap.ts
  referenced_flag: Decided<'set' | 'clear'>;
  referenced_pte: Mapped;
  unmap: Mapped<{ slot: number; outcome: 'swap' | 'file' | 'file_dirty' }>;

  // swap-state.ts, swapfile.ts, writeback.ts and pdflush.ts
  add_to_swap: Slotted;
  drop_slot: Slotted;
  swap_read: Slotted;
  swap_write: Slotted;
  file_write: About;
  flush_write: About;
  end_writeback: About;
  wakeup_pdflush: { pages: number };
  congestion_wait: { outcome: 'write' | 'timeout' };

  // shrink-page.ts
  shrink_page_list: { count: number };
  examine: About;
  keep_writeback: About;
  page_referenced: Decided<'used' | 'idle'>;
  activate_in_use: Decided<'mapped' | 'swapcache' | 'file'>;
  activate_no_slot: About;
  keep_dirty_used: About;
  keep_may_not_write: Decided<'gfp' | 'laptop'>;
  keep_dirty_held: About;
  keep_congested: About;
  keep_writing: About;
  release_buffers: About;
  keep_clean_held: About;
  remove_mapping: Decided<'file' | 'swap'>;

  // shrink-list.ts, swap-tendency.ts and shrink-zone.ts
  isolate: { list: Named; count: number };
  shrink_active_list: { zone: Named; count: number };
  swap_tendency: {
    mapped_ratio: number;
    distress: number;
    swappiness: number;
    tendency: number;
    outcome: 'reclaim' | 'spare';
  };
  active_unmapped: About;
  active_spared: About;
  active_no_swap: About;
  active_tested: Decided<'used' | 'idle'>;
  refill: Decided<'active' | 'inactive'>;
  shrink_inactive_list: { zone: Named; count: number };
  putback: Decided<'active' | 'inactive'>;
  inactive_done: { scanned: number; reclaimed: number };
  shrink_zone: { zone: Named; priority: number };
  scan_due: {
    list: string;
    share: number;
    owed: number;
    outcome: 'due' | 'carried';
  };

  // shrink-slab.ts
  set_shrinker: { cache: string; seeks: number };
  remove_shrinker: { cache: Named };
  shrink_slab: { scanned: number; lru_pages: number };
  shrinker_owes: { cache: Named; objects: number; delta: number; pending: number };
  shrinker_batch: { cache: Named; pending: number };
  shrinker_refused: { cache: Named };

  // page-alloc.ts, vmscan.ts, kswapd.ts and oom-kill.ts
  alloc_low: Nothing;
  alloc_min: Nothing;
  alloc_last_try: { outcome: 'found' | 'none' };
  free_more_memory: Nothing;
  try_to_free_pages: { outcome: 'fs' | 'nofs' };
  shrink_zones: { priority: number };
  direct_pass: { priority: number; reclaimed: number };
  direct_done: { reclaimed: number; outcome: 'enough' | 'failed' };
  wakeup_kswapd: Nothing;
  balance_pgdat: { priority: number };
  kswapd_nap: { priority: number };
  kswapd_restart: Nothing;
  kswapd_sleep: { outcome: 'done' | 'gave_up' };
  all_unreclaimable: { zone: Named; scanned: number };
  out_of_memory: Nothing;
  badness: { process: Named; points: number };
  oom_kill: { process: Named; chosen: Named; outcome: 'itself' | 'child' };
}

export const trace: Trace<Tracepoints> = emit;
