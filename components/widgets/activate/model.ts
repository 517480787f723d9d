import { hasFlag } from '@reclaim-book/engine/core/inspect';
import { linux44Pages } from '@reclaim-book/engine/linux-4.4/page-kernel';
import { PAGEVEC_SIZE } from '@reclaim-book/engine/linux-4.4/pagevec';
import { flag, integer, scale, type ValuesOf } from '../../player/params.ts';
import type { WidgetOptions } from '../../player/props.ts';
import { runPlan, type ScenarioRun } from '../../player/run.ts';

export const PARAMS = {
  pages: scale(1, [1, 2, 3, PAGEVEC_SIZE - 1, PAGEVEC_SIZE]),
  rereads: integer(3, 0, 3),
  listed: flag(true),
  remote: flag(false),
};

// prettier-ignore
const events = [
  'mark_first', 'mark_second', 'mark_again', 'pagevec_drain', 'lru_add', 'lru_activate', 'done',
];
export const OPTIONS: WidgetOptions = {
  engine: 'linux-4.4',
  events,
  strings: ['cpus'],
  recording: 'linux-4.4/activate-queued-twice',
};

type Step = ScenarioRun['steps'][number];

/** The read that fills the pagevec reports only after the drain, so the drain speaks for both. */
function asTold(step: Step): Step[] {
  const { id, data, command, state } = step;
  const late = data.outcome === 'queued' && hasFlag(state, String(data.page), 'active');
  if (id === 'done' || late) return [];
  if (id !== 'pagevec_drain' || command === 'drain') return [step];
  return [{ ...step, data: { ...data, outcome: 'full' } }];
}

/** Pages that have been read once are read again, and then every CPU drains. */
export function promotion(values: ValuesOf<typeof PARAMS>): ScenarioRun {
  const { pages, rereads, listed, remote } = values;
  const read = pages === 1 ? 'read f 0' : `read f 0-${pages - 1}`;
  const run = runPlan(linux44Pages, {
    setup: [
      `machine cpus=${remote ? 2 : 1} swap=0 swappiness=60`,
      ...[`file f ${pages}`, read],
      ...(listed ? ['drain'] : []),
      ...(remote ? ['cpu 1'] : []),
    ],
    commands: [...new Array<string>(rereads).fill(read), 'drain'],
    events,
  });
  const [first, ...rest] = run.steps;
  const last = rest[rest.length - 1];
  const { pgactivate } = last.state.vmstat;
  const active = Object.values(last.state.pages).filter(({ flags }) => flags.includes('active'));
  return {
    ...run,
    steps: [
      { ...first, data: { outcome: listed ? 'listed' : 'waiting', count: pages } },
      ...rest.flatMap(asTold),
      { ...last, id: 'summary', data: { pgactivate, active: active.length } },
    ],
  };
}
