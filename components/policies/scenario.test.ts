import { KERNELS, parseScenario } from '@reclaim-book/engine';
import { LongTimeline } from '@reclaim-book/engine/scenario/long-timeline';
import { parseTrace } from '@reclaim-book/engine/policies/parse-trace';
import { expect, test } from 'vitest';
import { catalog } from '../../src/strings/catalog.ts';
import { translator } from '../../src/strings/translate.ts';
import { inSandbox } from './scenario.ts';
import { PRESETS } from './strings.ts';

const t = translator(catalog('en', 'reference-string'));
const cached = ({ files }) => [...files.values()].filter(({ pages }) => pages[0]).length;

test.each([1, 2, 3, 4, 5, 6])('the kernel reads the same pages, with room for %d', (frames) => {
  for (const string of [PRESETS.favourite, '0 1 2 3 4 5 6 0 9007199254740991']) {
    const moments = string.split(' ').map((_, at) => {
      const { script, commands } = inSandbox(t, parseTrace(string), frames, at + 1);
      const timeline = new LongTimeline(parseScenario(script, KERNELS)).record();
      return timeline.seek('commands', commands, cached);
    });
    expect(moments.map(({ command }) => /\d+/.exec(command)[0]).join(' ')).toBe(string);
    expect(Math.max(...moments.map(({ state }) => state))).toBe(frames);
  }
});
