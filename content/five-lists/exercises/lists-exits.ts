import { amount, compute } from '@reclaim-book/engine/exercises';
import { linux44Pages } from '@reclaim-book/engine/linux-4.4/page-kernel';
import { EVICTABLE_LISTS } from '@reclaim-book/engine/linux-4.4/zone';

export default compute((random) => {
  const [heap, text, tmp, clean, dirty] = Array.from({ length: 5 }, () => random.between(1, 4));
  const swap = random.pick([0, 16, 16]);
  const locked = random.pick(['nothing', 'heap', 'text']);
  return {
    scenario: {
      kernel: linux44Pages,
      setup: `
        machine swap=${swap}
        spawn A
        mmap A heap anon ${heap}
        store A heap 0-${heap - 1}
        file prog ${text}
        mmap A text exec prog
        load A text 0-${text - 1}
        shm tmp ${tmp}
        write tmp 0-${tmp - 1}
        file f ${clean + dirty}
        write f 0-${dirty - 1}
        read f ${dirty}-${clean + dirty - 1}
        ${locked === 'nothing' ? 'drain' : `mlock A ${locked}`}`,
      commands: `
        flush f
        repeat 3
        ${EVICTABLE_LISTS.map((list) => `shrink ${list} 32`).join('\n')}
        io
        end`,
      hide: ['machine', 'setup'],
      events: ['file_write', 'swap_write', 'remove_mapping'],
      reasons: ['swap_write', 'remove_mapping'],
    },
    given: { heap, text, tmp, clean, dirty, locked: { word: locked }, swap },
    asks: {
      swapped: amount(({ vmstat }) => vmstat.pswpout, { unit: 'pages' }),
      left: amount(({ pages }) => Object.keys(pages).length, { unit: 'pages' }),
    },
  };
});
