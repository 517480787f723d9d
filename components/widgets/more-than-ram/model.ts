import { linux24 } from '@reclaim-book/engine/linux-2.4/kernel';
import type { Machine } from '@reclaim-book/engine/linux-2.4/machine';
import { integer, text, type ValuesOf } from '../../player/params.ts';
import type { PlayerStep, Run } from '../../player/run.ts';
import { watchPlan } from '../../player/watch.ts';

const PAGES = 12;
const MOST_TOUCHES = 60;
const EVERY_PAGE = Array.from({ length: PAGES }, (_, page) => page);

export const PARAMS = {
  frames: integer(8, 6, 16),
  /** The pages that the program touches, in order, as in `0-1-11`. */
  touches: text(
    [...EVERY_PAGE, 0].join('-'),
    3 * MOST_TOUCHES,
    new RegExp(`^(1[01]|\\d)(-(1[01]|\\d)){0,${MOST_TOUCHES - 1}}$`),
  ),
};

export type Whereabouts = 'untouched' | 'mapped' | 'leaving' | 'swapped';

export interface Memory {
  /** By page of the program. */
  readonly pages: readonly Whereabouts[];
  /** The page in each frame. */
  readonly frames: readonly (number | undefined)[];
  /** The pages of which swap holds a copy. */
  readonly onDisk: readonly number[];
  readonly reads: number;
  readonly writes: number;
}

function view(machine: Machine): Memory {
  const [{ frames: pool }] = machine.zones;
  const frames = new Array<number | undefined>(pool.size).fill(undefined);
  for (const page of pool.pages()) frames[page.pfn] = page.index;
  const ptes = machine.processes.get('A')?.regions.get('heap')?.ptes ?? [];
  const slots = ptes.map((pte) => {
    if (pte?.kind === 'page') return pte.page.slot;
    return pte?.kind === 'swap' ? pte.slot : 0;
  });
  return {
    frames,
    pages: ptes.map((pte, page) => {
      if (pte?.kind !== 'swap') return pte ? 'mapped' : 'untouched';
      return frames.includes(page) ? 'leaving' : 'swapped';
    }),
    onDisk: EVERY_PAGE.filter((page) => machine.swap.slots[slots[page]]?.data !== undefined),
    reads: machine.vmstat.pswpin,
    writes: machine.vmstat.pswpout,
  };
}

/** `begun` counts the touches so far, including one that is still waiting for a frame. */
type Step = PlayerStep<Memory> & { readonly begun: number };

/** What an access cost, judged by where its page was when it began. */
function describeTouch(page: number, was: Whereabouts, victim?: number): Step['data'] {
  const frame = victim === undefined ? 'free' : 'reused';
  const outcome = was === 'untouched' || was === 'swapped' ? `${was}_${frame}` : was;
  return { page: String(page), victim: victim ?? '', outcome };
}

/** One step for each access, and one for each batch of pages unmapped or written. */
export function moreThanRam({ frames, touches }: ValuesOf<typeof PARAMS>): Run<Step> {
  const pages = touches.split('-').map(Number);
  const { steps: events, script } = watchPlan(
    linux24,
    {
      setup: [
        `machine kernel=2.4.0 frames=${frames} swap=16 disk=1000/s`,
        'spawn A',
        `mmap A heap anon ${PAGES}`,
      ],
      commands: pages.flatMap((page, at) => [
        `${pages.indexOf(page) === at ? 'store' : 'load'} A heap ${page}`,
        'sleep 10ms',
      ]),
      events: ['command', 'unmap', 'end_write', 'reclaim', 'accessed'],
    },
    view,
  );

  let begun = 0;
  const steps: Step[] = [{ ...events[0], begun }];
  let before = events[0].state;
  let victim: number | undefined;
  for (const { id, data, step, state } of events.slice(1)) {
    const page = Number(String(data.page).split('/')[1]);
    if (id === 'command' && !String(data.command).startsWith('sleep')) begun++;
    if (id === 'command') [before, victim] = [state, undefined];
    else if (id === 'reclaim') victim = page;
    else if (id === 'accessed') {
      steps.push({
        id: 'touch',
        data: describeTouch(page, before.pages[page], victim),
        step,
        state,
        begun,
      });
    } else {
      const earlier = steps.at(-1)?.id === id ? steps.pop()?.data : undefined;
      const batch = earlier ? `${earlier.pages}, ${page}` : String(page);
      steps.push({
        id,
        data: { pages: batch, count: Number(earlier?.count ?? 0) + 1 },
        step,
        state,
        begun,
      });
    }
  }
  const { state } = events[events.length - 1];
  const data = {
    reads: state.reads,
    writes: state.writes,
    outcome: state.writes ? 'swap' : 'fits',
  };
  return { script, steps: [...steps, { id: 'summary', data, state, begun }] };
}

/** Keeps the first `done` touches, and has the program touch `page` next. */
export function withTouch(touches: string, done: number, page: number): string {
  return [...touches.split('-').slice(0, Math.min(done, MOST_TOUCHES - 1)), page].join('-');
}
