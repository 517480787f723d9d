/** The cases of the lesson on failures and kills. */

import { choice, flag, scale } from '../../player/params.ts';
import { defineCase } from '../case.ts';

export const failedAllocation = defineCase({
  params: {
    gfp: choice('atomic', ['atomic', 'kernel']),
    reserve: scale(1024, [1024, 2048, 4096, 8192]),
  },
  story: ({ gfp, reserve }) => ({
    full: `machine ram=64M min_free_kbytes=${reserve} kswapd=300M/s
      file data 64M
      stream read data rate=200M/s
      sleep 50ms`,
    burst: `kalloc packets 4M gfp=${gfp} rate=2G/s`,
    calm: `sleep 12ms`,
  }),
  code: {
    full: ['alloc_fast'],
    burst: ['alloc_failed.cannot_sleep', 'alloc_after_stall', 'alloc_reserve', 'alloc_fast'],
    calm: ['remove_mapping'],
  },
  chart: { ZoneFree: 'accent' },
  readouts: ['failures', 'allocstall', 'MemAvailable'],
});

export const kill = defineCase({
  params: { owner: choice('locked', ['ordinary', 'locked']), swap: scale(128, [0, 8, 128]) },
  story: ({ owner, swap }) => ({
    small: `machine ram=64M swap=${swap}M
      spawn app
      leak app 8M`,
    [owner]: {
      ordinary: `spawn hog
        leak hog 72M`,
      locked: `spawn hog
        mmap hog buffer anon 72M
        mlock hog buffer`,
    }[owner],
    after: 'sleep 20ms',
  }),
  code: {
    small: ['map_anonymous'],
    ordinary: ['oom_kill', 'swap_write'],
    locked: ['lru_add_unevictable'],
    after: ['oom_kill'],
  },
  bars: (kb) => ({
    ram: {
      anon: [kb.Anon, 'anon'],
      locked: [kb.Unevictable, 'anon', 'hatched'],
      free: [kb.MemFree],
    },
    swap: { used: [kb.SwapUsed, 'anon', 'solid'], unused: [kb.SwapFree] },
  }),
});

export const minFreeKbytes = defineCase({
  params: { reserve: scale(16384, [1024, 4096, 8192, 16384, 32768]) },
  story: ({ reserve }) => ({
    running: `machine ram=64M
      spawn app
      leak app 40M
      file data 32M
      stream read data`,
    raised: `sysctl vm.min_free_kbytes=${reserve}
      stream read data 0-8M
      sleep 50ms`,
    grows: `leak app 6M rate=200M/s
      sleep 50ms`,
  }),
  code: {
    running: ['setupPerZoneWmarks'],
    raised: ['oom_kill', 'setupPerZoneWmarks'],
    grows: ['oom_kill', 'alloc_reserve', 'alloc_fast'],
  },
  bars: (kb) => ({
    ram: {
      program: [kb.Of_app, 'anon'],
      cache: [kb.File, 'file'],
      usable: [kb.MemFree - kb.Min],
      reserve: [Math.min(kb.MemFree, kb.Min), 'bad'],
    },
  }),
  readouts: ['MemFree', 'MemAvailable'],
});

export const oomVictim = defineCase({
  params: { adjust: scale(999, [-1000, 0, 250, 500, 750, 999]), child: flag(false) },
  story: ({ adjust, child }) => ({
    started: `machine ram=64M
      spawn database
      ${child ? 'fork database sidecar' : 'spawn sidecar'}
      oom_score_adj sidecar ${adjust}
      leak sidecar 4M
      leak database 36M`,
    report: `spawn report
      leak report 19M rate=200M/s
      sleep 20ms`,
  }),
  code: { started: ['oomBadness'], report: ['oom_kill'] },
  bars: (kb) => ({
    ram: {
      database: [kb.Of_database, 'anon'],
      sidecar: [kb.Of_sidecar, 'anon', 'solid'],
      report: [kb.Of_report, 'anon', 'hatched'],
      free: [kb.MemFree],
    },
  }),
  scores: true,
});
