/** The cases of the lesson on swap. */

import { choice, flag, integer, scale } from '../../player/params.ts';
import { defineCase } from '../case.ts';

export const swapInUse = defineCase({
  params: { burst: integer(52, 20, 60, 4), touched: integer(4, 1, 16) },
  story: ({ burst, touched }) => ({
    idle: `machine ram=64M swap=64M
      spawn editor
      mmap editor heap anon 16M
      stream store editor heap`,
    burst: `spawn build
      leak build ${burst}M rate=200M/s`,
    exit: `exit build
      sleep 200ms`,
    touch: `stream store editor heap 0-${touched}M
      sleep 100ms`,
  }),
  code: { idle: ['map_anonymous'], burst: ['swap_write'], exit: ['swap_map'], touch: ['swap_map'] },
  bars: (kb) => ({
    ram: {
      editor: [kb.Of_editor, 'anon', 'solid'],
      build: [kb.Of_build, 'anon'],
      free: [kb.MemFree],
    },
    swap: {
      editor: [kb.Swapped_editor, 'anon', 'solid'],
      build: [kb.Swapped_build, 'anon'],
      unused: [kb.SwapFree],
    },
  }),
  readouts: ['pswpout', 'pswpin'],
});

export const swappiness = defineCase({
  params: { swappiness: scale(60, [0, 1, 10, 30, 60, 100]), reused: flag(true) },
  story: ({ swappiness, reused }) => ({
    most: `machine ram=64M swap=64M swappiness=${swappiness}
      spawn app
      leak app 40M`,
    files: `file data 64M
      stream read data ${reused ? 'piece=256K times=2 ' : ''}rate=400M/s`,
    more: `leak app 28M rate=200M/s`,
  }),
  code: {
    most: ['scan_balance'],
    files: ['scan_balance.weigh', 'scan_balance'],
    more: ['scan_balance.tiny_cache', 'scan_balance'],
  },
  chart: { MemFree: 'accent', SwapUsed: 'anon', File: 'file' },
  readouts: ['File', 'pswpout'],
});

export const swapCached = defineCase({
  params: { access: choice('load', ['load', 'store']), swap: scale(128, [24, 32, 64, 128]) },
  story: ({ access, swap }) => {
    // Locked memory cannot be swapped itself, so every page in swap is the app's.
    const squeeze = (name: string): string => `spawn ${name}
      mmap ${name} buffer anon 54M
      mlock ${name} buffer
      exit ${name}
      sleep 50ms`;
    return {
      filled: `machine ram=64M swap=${swap}M
        spawn app
        mmap app heap anon 20M
        stream store app heap`,
      out: squeeze('first'),
      back: `stream ${access} app heap
        sleep 50ms`,
      again: squeeze('second'),
    };
  },
  code: {
    filled: ['map_anonymous'],
    out: ['swap_write'],
    back: ['swap_map'],
    again: ['remove_mapping'],
  },
  bars: (kb) => ({
    heap: {
      inRam: [kb.Of_app + kb.Swapped_app - kb.SwapUsed, 'anon'],
      both: [kb.SwapCached, 'anon', 'hatched'],
      onDisk: [kb.SwapUsed - kb.SwapCached, 'anon', 'solid'],
    },
  }),
  readouts: ['SwapUsed', 'pswpout'],
});

export const kswapdBusy = defineCase({
  params: { idle: integer(48, 32, 52, 4), swappiness: scale(60, [0, 60, 100]), swap: flag(false) },
  story: ({ idle, swappiness, swap }) => {
    const work = `zipf read index count=15000 exponent=0.3`;
    return {
      fits: `machine ram=64M swap=${swap ? '64M' : 0} swappiness=${swappiness} readahead=0 kswapd=300M/s
        file index 16M
        loop read index times=2`,
      calm: work,
      grows: `spawn idle
        leak idle ${idle}M rate=200M/s`,
      works: work,
      settled: `repeat 3\n${work}\nend`,
    };
  },
  code: {
    fits: ['kswapd_wake'],
    calm: ['kswapd_wake'],
    grows: ['scan_balance'],
    works: ['refault'],
    settled: ['scan_balance'],
  },
  chart: { pgsteal_kswapd: 'accent', workingset_refault: 'file', pswpout: 'anon' },
  readouts: ['kswapdShare', 'pgscan_kswapd', 'pgsteal_kswapd'],
});
