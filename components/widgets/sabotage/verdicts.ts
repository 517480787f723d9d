/** Replays the named 4.4 recordings on an engine that has been made wrong on purpose. */

import { linux44 } from '@reclaim-book/engine/linux-4.4/kernel';
import { parseScenario } from '@reclaim-book/engine/scenario/parse';
import { findDisagreement, transcriptEntries } from '@reclaim-book/engine/scenario/transcript';
import type { Progress } from '../../player/worker.ts';
import type { Changes, Verdict } from './model.ts';

const RECORDINGS = import.meta.glob<string>(
  '../../../src/engine/test/truth-data/recordings/linux-4.4/named/*.trace',
  { query: '?raw', import: 'default', eager: true },
);

export function verdicts({ pagevec, useOnce }: Changes, progress?: Progress): Verdict[] {
  const options = `pagevec=${pagevec} use_once=${useOnce ? 'on' : 'off'}`;
  return Object.entries(RECORDINGS).map(([path, text], at, all) => {
    const scenario = parseScenario(text.replace(/^> machine/m, `$& ${options}`), [linux44]);
    progress?.(at / all.length);
    const name = path.slice(path.lastIndexOf('/') + 1, -'.trace'.length);
    const disagreement = findDisagreement(scenario, transcriptEntries(scenario));
    const script = scenario.lines
      .filter(({ kind, number }) => kind === 'command' && number <= (disagreement?.line ?? number))
      .map(({ text }) => text)
      .join('\n');
    return { name, disagreement, script };
  });
}
