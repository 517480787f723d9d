import { listen } from '@reclaim-book/engine/core/trace';
import { linux44Pages } from '@reclaim-book/engine/linux-4.4/page-kernel';
import { parseScenario, runScenario } from '@reclaim-book/engine/scenario/parse';
import { expect, test } from 'vitest';
import { Rehearsal } from './rehearsal.ts';

test('each command runs once, however often the state is read', () => {
  let reads = 0;
  const script = listen(
    (id) => (reads += Number(id.startsWith('page_cache_'))),
    () => {
      const script = new Rehearsal(linux44Pages, ['machine', 'file f 1', 'read f 0']);
      script.add('file g 1');
      script.until((state) => state.pages['g/0']?.flags.includes('active'), 'read g 0', 'drain');
      expect(script.state).toBe(script.state);
      return script;
    },
  );
  expect(reads).toBe(3);
  const whole = runScenario(parseScenario(script.lines.join('\n'), [linux44Pages]));
  expect(script.state).toEqual(linux44Pages.snapshot(whole));
});
