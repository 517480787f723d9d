/** The cases of the lesson on caches. */

import { choice, flag, integer, scale } from '../../player/params.ts';
import { defineCase } from '../case.ts';

export const activeFile = defineCase({
  params: { reads: integer(2, 1, 3), demand: integer(48, 8, 52, 4) },
  story: ({ reads, demand }) => ({
    small: `machine ram=64M
      spawn app
      leak app 4M`,
    read: `file logs 40M
      stream read logs piece=256K times=${reads}`,
    wait: `sleep 300ms`,
    demand: `leak app ${demand}M rate=200M/s`,
  }),
  code: {
    small: ['map_anonymous'],
    read: ['mark_second', 'mark_first'],
    wait: ['demote'],
    demand: ['demote'],
  },
  bars: (kb) => ({
    ram: {
      program: [kb.Of_app, 'anon'],
      activeFile: [kb.Active_file, 'file', 'solid'],
      inactiveFile: [kb.Inactive_file, 'file'],
      free: [kb.MemFree],
    },
    metric: { counted: [kb.WorkingSet, 'accent'] },
  }),
});

export const dropCaches = defineCase({
  params: { drop: flag(true), sync: flag(false) },
  story: ({ drop, sync }) => ({
    cached: `machine ram=64M
      file hot 20M
      file program 6M
      file log 3M
      shm scratch 8M
      spawn app
      mmap app code exec program
      stream load app code
      stream write scratch
      loop read hot times=2
      stream write log`,
    [drop ? 'dropped' : 'left']: `${sync ? 'sync' : ''}
      ${drop ? 'drop_caches 3' : 'sleep 50ms'}`,
    again: `stream read hot`,
  }),
  code: {
    cached: ['invalidateInodePage'],
    dropped: ['invalidate'],
    left: ['invalidate'],
    again: ['page_cache_add'],
  },
  bars: (kb) => ({
    cache: {
      hot: [kb.Of_hot, 'file', 'solid'],
      program: [kb.Of_program, 'file'],
      log: [kb.Of_log, 'file', 'hatched'],
      scratch: [kb.Of_scratch, 'shmem'],
    },
  }),
  readouts: ['read'],
});

export const tmpfs = defineCase({
  params: { place: choice('tmpfs', ['tmpfs', 'disk']), swap: flag(false) },
  story: ({ place, swap }) => ({
    empty: `machine ram=64M swap=${swap ? '64M' : 0}
      spawn app
      leak app 4M`,
    written: `${place === 'tmpfs' ? 'shm' : 'file'} dump 48M
      stream write dump
      sync`,
    demand: `leak app 24M rate=200M/s
      sleep 50ms`,
  }),
  code: {
    empty: ['memAvailable'],
    written: ['memAvailable'],
    demand: ['oom_kill', 'shmem_to_swap', 'remove_mapping'],
  },
  bars: (kb) => ({
    ram: {
      program: [kb.Of_app, 'anon'],
      shmem: [kb.Shmem, 'shmem'],
      cache: [kb.Cached - kb.Shmem, 'file'],
      free: [kb.MemFree],
    },
  }),
  readouts: ['Cached', 'Shmem', 'MemAvailable'],
});

export const dentries = defineCase({
  params: { pressure: scale(100, [0, 10, 50, 100, 1000]) },
  story: ({ pressure }) => ({
    empty: `machine ram=64M vfs_cache_pressure=${pressure}
      sleep 20ms`,
    lookups: `lookup tmp 0-89999 found=no think=2us`,
    wait: `sleep 200ms`,
    pressure: `file data 96M
      stream read data`,
  }),
  code: {
    empty: ['lookup.negative'],
    lookups: ['lookup.negative'],
    wait: ['slab_scan'],
    pressure: ['slab_scan'],
  },
  chart: { SReclaimable: 'slab', File: 'file', MemFree: 'accent' },
  readouts: ['SReclaimable', 'slabs_scanned'],
});
