import { arrange, FREED } from '@reclaim-book/engine/exercises';
import { linux44Pages } from '@reclaim-book/engine/linux-4.4/page-kernel';

/** How a page comes to be in each state. Two system calls make it active. */
const CLEAN = [['read f'], ['read f', 'read f']];
const DIRTY = [['write f'], ['read f', 'write f']];
const MAPPED = [['load A m'], ['read f', 'read f', 'load A m'], ['read f', 'write f', 'load A m']];

export default arrange((random) => {
  const states = [CLEAN, DIRTY, MAPPED];
  const histories = random.shuffled([...states, states.flat()].map((ways) => random.pick(ways)));
  return {
    scenario: {
      kernel: linux44Pages,
      setup: `
        machine
        file f 4
        spawn A
        mmap A m shared f
        ${histories.flatMap((uses, index) => uses.map((use) => `${use} ${index}`)).join('\n')}
        drain`,
      commands: 'dontneed f',
      reasons: ['invalidate', 'lru_deactivate_dirty'],
    },
    pages: histories.map((_, index) => `f/${index}`),
    places: ['inactive_file', 'active_file', FREED],
  };
});
