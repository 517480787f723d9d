import { amount, choice, compute } from '@reclaim-book/engine/exercises';
import { badness } from '@reclaim-book/engine/linux-2.4/oom-kill';

const STANDINGS = {
  plain: { nice: 0, root: false, rawio: false },
  niced: { nice: 10, root: false, rawio: false },
  root: { nice: 0, root: true, rawio: false },
  hardware: { nice: 0, root: true, rawio: true },
};

export default compute((random) => {
  const standings = random.shuffled(Object.entries(STANDINGS));
  const tasks = ['A', 'B', 'C'].map((name, at) => {
    const [word, standing] = standings[at];
    const totalVm = 800 * random.between(2, standing.root ? 40 : 8);
    const points = badness({ ...standing, totalVm, cpuTime: 0, runTime: 0 });
    return { name, word, totalVm, points, used: 100 * random.between(2, 15) };
  });
  const [victim, runnerUp] = tasks.toSorted((a, b) => b.points - a.points);
  if (victim.points === runnerUp.points) return undefined;
  return {
    values: Object.fromEntries(
      tasks.flatMap(({ name, word, used }) => [
        [`used${name}`, used],
        [`standing${name}`, { word }],
      ]),
    ),
    given: Object.fromEntries(tasks.map(({ name, totalVm }) => [name, totalVm])),
    asks: { victim: choice(['A', 'B', 'C'], victim.name), points: amount(victim.points) },
    reveal: { victim: victim.name },
    working: tasks.map(({ name, word, totalVm, points }, at) => ({
      say: word,
      values: { name, totalVm, points },
      settles: ['victim', 'points'].at(at),
    })),
  };
});
