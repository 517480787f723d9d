import { expect, test } from 'vitest';
import { KERNELS } from '../kernels.ts';
import { parseScenario } from '../scenario/parse.ts';
import { recordTimeline } from '../scenario/timeline.ts';
import { holdersOf } from './inspect.ts';

test.each([
  ['4.4', 'shrink inactive_file 1', 'remove_mapping', 'reclaim'],
  ['2.6.18', 'shrink inactive 1', 'remove_mapping', 'reclaim'],
  ['2.4.0', 'age\nage\nlaunder\ntake', 'reclaim', 'task'],
])(
  'on %s, a page that has left its file is not held by the page cache',
  (version, commands, event, holder) => {
    const script = `machine kernel=${version}\nfile f 1\nread f 0\n${commands}`;
    const steps = recordTimeline(parseScenario(script, KERNELS));
    const at = steps.findIndex(({ id }) => id === event);
    expect(holdersOf(steps[at - 1].state, 'f/0')).toContain('page-cache');
    expect(holdersOf(steps[at].state, 'f/0')).toEqual([holder]);
  },
);
