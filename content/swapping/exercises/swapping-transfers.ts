import { amount, compute } from '@reclaim-book/engine/exercises';
import { linux24Pages } from '@reclaim-book/engine/linux-2.4/page-kernel';
import { parseScenario, runScenario } from '@reclaim-book/engine/scenario/parse';
import { TAKE, WRITE } from './_stages.ts';

export default compute((random) => {
  const [anon, clean, dirty] = [random.between(2, 5), random.between(2, 6), random.between(1, 4)];
  // With equal counts, a wrong idea could give the right number.
  if (new Set([anon, clean, dirty]).size < 3) return undefined;
  const [anonBack, cleanBack] = [random.between(1, anon), random.between(1, clean)];
  const counters = (...commands: string[]) => {
    const script = `
      machine kernel=2.4.0 swap=8
      file old ${clean}
      file new ${dirty}
      spawn A
      mmap A heap anon ${anon}
      store A heap 0-${anon - 1}
      read old 0-${clean - 1}
      write new 0-${dirty - 1}
      ${commands.join('\n')}`;
    return runScenario(parseScenario(script, [linux24Pages])).vmstat;
  };
  const evict = ['repeat 4\nunmap A\nage\nend', WRITE, TAKE];
  const out = counters(...evict);
  const back = counters(...evict, `load A heap 0-${anonBack - 1}`, `read old 0-${cleanBack - 1}`);
  const [writes, reads] = [out.pgpgout, back.pgpgin - out.pgpgin];
  return {
    values: { anon, clean, dirty, anonBack, cleanBack },
    asks: {
      swap: amount(out.pswpout, { unit: 'pages' }),
      writes: amount(writes, { unit: 'pages' }),
      reads: amount(reads, { unit: 'pages' }),
    },
    reveal: { writes, reads },
    working: ['swap', 'writes', 'reads'].map((name) => ({ say: name, settles: name })),
  };
});
