import { slider, tune } from '@reclaim-book/engine/exercises';
import { drawRecent, weigher } from './_weighing.ts';

const KNOBS = { swappiness: slider(0, 100, { start: 0, step: 5 }) };

export default tune(KNOBS, (random) => {
  const recent = drawRecent(random);
  const weigh = weigher(recent);
  // With equal multipliers, the counts would play no part in the answer.
  const level = weigh(100);
  if (level.anon === level.file) return undefined;
  const times = random.between(1, 4);
  return {
    values: { count: times },
    given: recent,
    trial({ swappiness }) {
      const { anon, file } = weigh(swappiness);
      return {
        targets: { ratio: file === times * anon },
        reveal: { ...recent, swappiness, rest: 200 - swappiness, anon, file },
        working: [{ say: 'anon' }, { say: 'file', settles: 'ratio' }],
      };
    },
  };
});
