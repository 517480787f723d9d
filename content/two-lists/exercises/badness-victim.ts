import { amount, choice, predict } from '@reclaim-book/engine/exercises';
import { linux26 } from '@reclaim-book/engine/linux-2.6.18/kernel';
import { lines } from './_lists.ts';

export default predict((random) => {
  const [parent, child, loner, daemon] = [
    random.between(2, 8) * 10,
    random.between(1, 8) * 10,
    random.between(4, 14) * 10 + 5,
    random.between(2, 12) * 40 + 8,
  ];
  return {
    scenario: {
      kernel: linux26,
      setup: lines(
        'machine kernel=2.6.18 frames=16',
        ...['spawn A', 'fork A B', 'spawn C', 'spawn D', 'task D root=yes'],
        Object.entries({ A: parent, B: child, C: loner, D: daemon }).flatMap(([name, size]) => [
          `mmap ${name} m anon ${size}`,
          `store ${name} m 0-2`,
        ]),
      ),
      commands: 'kalloc driver 3',
      hide: ['machine', 'setup'],
      events: ['badness', 'oom_kill'],
    },
    given: { parent, child, loner, daemon },
    reveal: (_, history) =>
      Object.fromEntries(
        history
          .all('badness')
          .slice(0, 4)
          .map(({ process, points }) => [process, Number(points)]),
      ),
    asks: {
      points: amount((_, history) => Number(history.all('badness', { process: 'A' })[0]?.points)),
      victim: choice(['A', 'B', 'C', 'D'], (_, history) =>
        history.all('oom_kill')[0]?.process.toString(),
      ),
    },
  };
});
