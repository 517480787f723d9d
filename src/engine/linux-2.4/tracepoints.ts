// The events of the 2.4.0 model. Where one has an `outcome`, narration has a
// sentence for each of its values.

import type { Access } from '../core/process.ts';
import { emit, type Named, type Trace } from '../core/trace.ts';
import type { Page } from './page.ts';

type Bare = Record<string, never>;
type Count = { count: number };
type Points = { points: number };
type OnPage<More = unknown> = { page: Page } & More;
type OnSlot = OnPage<{ slot: number }>;
type OnPte<More = unknown> = OnPage<{ region: Named; index: number } & More>;
type InProcess<More = unknown> = OnPage<{ process: Named } & More>;
type Backing = { outcome: 'swap' | 'file' };

export interface Tracepoints {
  // swap.ts and active-scan.ts
  age_up: OnPage<{ from: number; age: number }>;
  age_down: OnPage<{ from: number; age: number }>;
  activate: OnPage<{ list: Named; age: number }>;
  deactivate: OnPage;
  deactivate_held: OnPage;
  lru_add: OnPage<{ age: number }>;
  scan_active: { priority: number; count: number; length: number };
  scan_halved: OnPage<{ age: number }>;
  scan_keep: OnPage<{ outcome: 'aged' | 'held' }>;

  // swap-out.ts and unmap.ts
  swap_out: { process: Named } & Count;
  walk_paused: InProcess;
  walk_done: { process: Named };
  pte_young: OnPte<{ age: number }>;
  pte_old: OnPte<{
    age: number;
    outcome: 'active' | 'aged' | 'locked' | 'expired';
  }>;
  no_slot: OnPte;
  add_to_swap: OnPte<{ slot: number }>;
  unmap: OnPte<{ slot: number } & Backing>;

  // launder.ts, buffer.ts, page-io.ts and bdflush.ts
  launder_start: Count;
  launder_enough: { outcome: 'covered' | 'no_io' };
  launder_again: Count;
  launder_end: Count;
  launder_in_use: OnPage;
  launder_locked: OnPage;
  launder_postpone: OnPage;
  launder_write: OnPage<Backing>;
  launder_clean: OnPage;
  launder_busy: OnPage<{ outcome: 'writing' | 'dirty' }>;
  launder_mapped: OnPage;
  launder_stripped: OnPage;
  buffer_write: OnPage;
  end_write: OnPage;
  bdflush_round: Bare;
  flush_buffers: Count;

  // reclaim.ts, page-alloc.ts and page-ref.ts
  reclaim: OnPage<Backing>;
  reclaim_refused: OnPage<{ outcome: 'in_use' | 'not_clean' }>;
  kreclaimd_freed: OnPage<{ free: number }>;
  alloc_plenty: { zone: Named };
  alloc_clean: { zone: Named };
  alloc_free: { zone: Named; mark: string };
  alloc_reserve: { zone: Named };
  alloc_tight: { outcome: 'yield' | 'atomic' };
  alloc_stall: { outcome: 'wait' | 'direct' };
  alloc_failed: Bare;
  free_page: OnPage;

  // kswapd.ts, sched.ts, vmscan.ts, refill.ts and dcache.ts
  wake_kswapd: Bare;
  kswapd_round: { free: number; inactive: number; outcome: 'short' | 'ok' };
  kswapd_aged: Bare;
  kswapd_recalc: { pressure: number };
  kswapd_done: Bare;
  kswapd_sleep: { jiffies: number };
  kswapd_oom: Bare;
  kswapd_again: Bare;
  laundered: Count;
  no_refill: Bare;
  refilled: Count;
  refill_start: Count;
  refill_harder: { priority: number };
  shrink_dcache: Count;
  shrink_icache: Count;
  slab_reap: Bare;

  // oom-kill.ts
  badness_size: Points;
  badness_cpu: Points;
  badness_age: Points;
  badness_nice: Points;
  badness_root: Points;
  badness_rawio: Points;
  oom_score: { process: Named } & Points;
  oom_kill: { process: Named } & Points;

  // filemap.ts
  cache_hit: OnPage<Backing>;
  file_read: OnPage;
  file_written: OnPage;
  file_write: OnPage;
  drop_behind: OnPage;

  // memory.ts, mmap.ts and swap-state.ts
  accessed: InProcess<{ region: Named; data: number; outcome: Access }>;
  fault: {
    process: Named;
    region: Named;
    index: number;
    outcome: 'none' | 'zero' | 'swap' | 'page';
  };
  map_zero_page: { process: Named; region: Named };
  map_anonymous: InProcess<{ region: Named }>;
  map_file: InProcess<{ region: Named }>;
  swap_read: OnSlot;
  swap_map: InProcess<{ slot: number }>;
  reuse_page: InProcess;
  copy_page: InProcess<{ original: Page }>;
  fork_region: { region: Named; process: Named };
  zap_pte: InProcess<{ region: Named }>;
  drop_slot: OnSlot;
}

export const trace: Trace<Tracepoints> = emit;
