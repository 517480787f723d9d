/** Follows one page through a run: each stay in RAM, and how the stay ended. */

import type { Timed } from '@reclaim-book/engine/core/clock';
import { Frame } from '@reclaim-book/engine/core/frame';
import type { Sample } from '@reclaim-book/engine/core/series';
import { momentOf, type Moment, type Visitor } from '@reclaim-book/engine/scenario/long-timeline';

export interface Ending {
  /**
   * Who took the page: a daemon, an allocation that stalls to reclaim, one that reuses a page
   * cleaned earlier (as only 2.4.0's do), a reclaim command, or not reclaim.
   */
  by: 'daemon' | 'allocation' | 'reuse' | 'script' | 'release';
  moment: Moment;
  memory: Pick<Sample, 'free' | 'min' | 'low' | 'high'>;
}

export interface Stay {
  /** Its latest steps, and how many came before those. */
  moments: Moment[];
  omitted: number;
  firstStep: number;
  /** The last load, store, read or write of it. */
  lastUse?: Moment;
  /** Whether it was ever on an active list. */
  wasActive?: boolean;
  ending?: Ending;
}

export interface Story {
  page: string;
  stays: Stay[];
  /** True if the page came and went more often than a story holds. */
  cut: boolean;
}

export const MOST_STAYS = 200;
const MOST_MOMENTS = 60;

/** The tracepoints, in any kernel, of a program using a page and of reclaim taking one. */
const USES = /^(accessed|mark_|(page_)?cache_hit|page_cache_(add|read)|file_(read|written))/;
export const EVICTIONS = ['remove_mapping', 'reclaim'];
const RECLAIM_COMMANDS = /^(shrink|reclaim|take|try_to_free_pages|free_more_memory)\b/;

function evictor({ id, command }: Moment, inDaemon: boolean): Ending['by'] {
  if (inDaemon) return 'daemon';
  if (RECLAIM_COMMANDS.test(command)) return 'script';
  return id === 'reclaim' ? 'reuse' : 'allocation';
}

/** The story is complete once `visit` has heard the whole run. */
export function followPage<Machine extends Timed>(
  page: string,
  sample: (machine: Machine) => Sample,
): { story: Story; visit: Visitor<Machine> } {
  const story: Story = { page, stays: [], cut: false };
  const wanted = page.toLowerCase();
  // Making a name for every event of a long run is slow, so the offset is tried first.
  const index = Number(/\/(\d+)\+*$/.exec(page)?.[1]);
  let stay: Stay | undefined;
  let held: Frame | undefined;

  const visit: Visitor<Machine> = (id, data, at, statement, machine) => {
    const subject = data.page;
    if (!(subject instanceof Frame) || subject.index !== index) return;
    if (subject.name.toLowerCase() !== wanted) return;
    if (!stay || subject !== held) {
      if (story.stays.length === MOST_STAYS) return void (story.cut = true);
      story.stays.push((stay = { moments: [], omitted: 0, firstStep: at.step }));
      story.page = subject.name;
      held = subject;
    }
    const moment = momentOf(id, data, at, statement);
    if (stay.moments.push(moment) > MOST_MOMENTS) {
      stay.moments.shift();
      stay.omitted++;
    }
    if (USES.test(id)) stay.lastUse = moment;
    stay.wasActive ||= subject.list?.name.startsWith('active');

    const evicts = EVICTIONS.includes(id);
    if (!evicts && (id !== 'free_page' || stay.ending)) return;
    const { free, min, low, high } = sample(machine);
    const inDaemon = machine.clock.threads.some((thread) => thread.running);
    const by = evicts ? evictor(moment, inDaemon) : 'release';
    stay.ending = { by, moment, memory: { free, min, low, high } };
  };
  return { story, visit };
}

/** Which stay a step falls in or follows. Before the first, that one. */
export function stayAt({ stays }: Story, step: number): number {
  return Math.max(
    stays.findLastIndex((stay) => stay.firstStep <= step),
    0,
  );
}
