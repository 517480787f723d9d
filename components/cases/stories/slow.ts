/** The cases of the lesson on slow machines. */

import { flag, integer, scale } from '../../player/params.ts';
import { defineCase } from '../case.ts';

export const freeze = defineCase({
  params: { leak: integer(54, 40, 62, 2), swap: flag(false) },
  story: ({ leak, swap }) => {
    const work = `zipf load desktop code count=4000 exponent=0.2 think=20us`;
    return {
      smooth: `machine ram=64M swap=${swap ? '64M' : 0} disk=4M/s readahead=0
        file program 8M
        spawn desktop
        mmap desktop code exec program
        stream load desktop code`,
      before: work,
      leak: `spawn browser
        leak browser ${leak}M`,
      after: work,
      later: work,
    };
  },
  code: {
    smooth: ['map_file'],
    before: ['map_file'],
    leak: ['oom_kill'],
    after: ['map_file'],
    later: ['refault'],
  },
  bars: (kb) => ({
    ram: { code: [kb.Of_program, 'file'], browser: [kb.Of_browser, 'anon'], free: [kb.MemFree] },
  }),
  timed: ['before', 'after', 'later'],
});

export const pauses = defineCase({
  params: {
    rate: scale(800, [100, 200, 400, 800]),
    reserve: scale(1024, [1024, 4096, 8192, 16384]),
  },
  story: ({ rate, reserve }) => ({
    full: `machine ram=64M min_free_kbytes=${reserve} kswapd=300M/s pace=4G/s
      file data 64M
      spawn server
      stream read data rate=200M/s
      sleep 50ms`,
    burst: `leak server 6M rate=${rate}M/s`,
    calm: `sleep 12ms`,
  }),
  code: {
    full: ['kswapd_wake'],
    burst: ['alloc_after_stall', 'alloc_reserve', 'alloc_fast'],
    calm: ['remove_mapping'],
  },
  chart: { ZoneFree: 'accent' },
  readouts: ['allocstall', 'stalled', 'File'],
});

export const lostCache = defineCase({
  params: { hot: integer(20, 8, 48, 4), twice: flag(true) },
  story: ({ hot, twice }) => ({
    warm: `machine ram=64M
      file db ${hot}M
      loop read db times=2`,
    backup: `file archive 128M
      stream read archive${twice ? ' piece=256K times=2' : ''}`,
    morning: `stream read db`,
  }),
  code: { warm: ['mark_second'], backup: ['mark_second', 'mark_first'], morning: ['refault'] },
  bars: (kb) => ({
    active: { db: [kb.Active_db, 'file', 'solid'], archive: [kb.Active_archive, 'file'] },
    inactive: {
      db: [kb.Of_db - kb.Active_db, 'file', 'solid'],
      archive: [kb.Of_archive - kb.Active_archive, 'file'],
    },
  }),
});
