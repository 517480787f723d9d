import { amount, compute } from '@reclaim-book/engine/exercises';
import { linux26 } from '@reclaim-book/engine/linux-2.6.18/kernel';
import { parseScenario, runScenario } from '@reclaim-book/engine/scenario/parse';
import { lines } from './_lists.ts';

const PER_PAGE = 18;

export default compute((random) => {
  const pages = random.between(3, 5) * 6;
  const every = random.pick([3, 6, 9, 18, 36, 54]);
  const files = pages * PER_PAGE;
  const script = lines(
    'machine kernel=2.6.18 vfs_cache_pressure=10000',
    ...[`lookup src 0-${files - 1}`, `open src 0-${files - 1} every=${every}`],
    'shrink_slab 1000 1000',
  );
  const dentries = runScenario(parseScenario(script, [linux26])).caches.get('dentry');
  if (!dentries) return undefined;
  const { objects: left, pages: held } = dentries;
  return {
    values: { files, pages, every },
    asks: { objects: amount(left), pages: amount(held, { unit: 'pages' }) },
    reveal: { left, held },
    working: [
      { say: 'open', settles: 'objects' },
      { say: held === pages ? 'close' : 'apart', settles: 'pages' },
    ],
  };
});
