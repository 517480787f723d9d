import { listen } from '@reclaim-book/engine/core/trace';
import { linux24 } from '@reclaim-book/engine/linux-2.4/kernel';
import type { Machine } from '@reclaim-book/engine/linux-2.4/machine';
import { choice, flag, type ValuesOf } from '../../player/params.ts';
import { watchPlan } from '../../player/watch.ts';

export const PARAMS = { twice: flag(false), update: choice('increment', ['store', 'increment']) };

/** In pages. The first half of the heap is used in every round, and the second never again. */
const HOT = 256;
const HEAP = 2 * HOT;
const ROUNDS = 10;

export const SHARES = ['hot', 'cold', 'stale', 'file'] as const;
export type Round = Record<(typeof SHARES)[number] | 'swappedIn', number>;

/** What RAM holds. A stale page is a swap-cache page that has since been copied. */
function view(machine: Machine) {
  const shares = { hot: 0, cold: 0, stale: 0, file: 0 };
  for (const page of machine.zones.flatMap((zone) => zone.frames.pages())) {
    if (page.file) shares.file++;
    else if (page.mapcount === 0 && machine.swap.at(page.slot).count === 0) shares.stale++;
    else shares[page.index < HOT ? 'hot' : 'cold']++;
  }
  return { ...shares, ...machine.vmstat, frames: machine.zones[0].frames.size };
}

export function reread({ twice, update }: ValuesOf<typeof PARAMS>) {
  const use = (access: string): string => `${access} A heap 0-${HOT - 1}`;
  const plan = {
    setup: [
      'machine kernel=2.4.0 ram=4M swap=4M',
      ...['file data 20M', 'spawn A', `mmap A heap anon ${HEAP}`, 'stream store A heap'],
    ],
    commands: [
      `repeat ${ROUNDS}`,
      `stream read data next=2M piece=64K times=${twice ? 2 : 1}`,
      ...(update === 'increment' ? [use('load')] : []),
      use('store'),
      'end',
    ],
    events: ['done'],
  };
  let ptes = 0;
  const { steps, script } = listen(
    (id) => void (ptes += Number(id === 'pte_young' || id === 'pte_old')),
    () => watchPlan(linux24, plan, view),
  );
  const { pswpin, pswpout, frames } = steps[steps.length - 1].state;
  const afterReading = steps.filter(({ data }) => String(data.command).startsWith('stream'));
  const rounds = afterReading.map(({ state }, at): Round => {
    const later = afterReading.at(at + 1)?.state.pswpin ?? pswpin;
    return { ...state, swappedIn: later - state.pswpin };
  });
  return { script, rounds, frames, ptes, swappedIn: pswpin, swappedOut: pswpout };
}
