/** Reads off a machine what its /proc files would say, and a little that they would not. */

import { PAGE_KB } from '@reclaim-book/engine/core/frame';
import { sum } from '@reclaim-book/engine/core/math';
import { footprint } from '@reclaim-book/engine/core/process';
import type { WholeMachine } from '@reclaim-book/engine/linux-4.4/whole-machine';
import { meminfo } from '@reclaim-book/engine/linux-4.4/proc';
import { sample } from '@reclaim-book/engine/linux-4.4/sample';
import { allVmEvents } from '@reclaim-book/engine/linux-4.4/vmstat';
import type { Figures } from './case.ts';

function fields(machine: WholeMachine): Figures {
  const lines = [...meminfo(machine).matchAll(/^(\S+): +(\d+)/gm)];
  return Object.fromEntries(
    lines.map(([, name, kb]) => [name.replace(/\((\w+)\)/, '_$1'), Number(kb)]),
  );
}

export function figuresOf(machine: WholeMachine): Figures {
  const kb = fields(machine);
  const { min, read, stalls, failures } = sample(machine);
  const events = allVmEvents(machine);
  const { free, watermarks } = machine.topZone;
  const pages: Record<string, number> = { Min: min, ZoneFree: free };
  for (const [mark, level] of Object.entries(watermarks)) pages[`Zone_${mark}`] = level;
  for (const [name, file] of machine.files) {
    pages[`Of_${name}`] = sum(file.pages, (page) => (page ? 1 : 0));
    pages[`Active_${name}`] = sum(file.pages, (page) => (page?.active ? 1 : 0));
  }
  for (const [name, process] of machine.processes) {
    const { rss, swapEntries } = footprint(process);
    [pages[`Of_${name}`], pages[`Swapped_${name}`]] = [rss, swapEntries];
  }
  return {
    ...kb,
    ...Object.fromEntries(Object.entries(pages).map(([name, count]) => [name, count * PAGE_KB])),
    Anon: kb.Active_anon + kb.Inactive_anon,
    File: kb.Active_file + kb.Inactive_file,
    SwapUsed: kb.SwapTotal - kb.SwapFree,
    WorkingSet: kb.MemTotal - kb.MemFree - kb.Inactive_file,
    pswpin: events.pswpin,
    pswpout: events.pswpout,
    pgscan_kswapd: events.pgscan_kswapd,
    pgsteal_kswapd: events.pgsteal_kswapd,
    pgmajfault: events.pgmajfault,
    workingset_refault: events.workingset_refault,
    slabs_scanned: events.slabs_scanned,
    allocstall: stalls,
    failures,
    read,
    stalled: events.stall_time,
    kswapdBusy: ((events.pgscan_kswapd + events.pgrefill) * machine.settings.kswapdTime) / 1000,
    elapsed: machine.clock.now / 1000,
  };
}
