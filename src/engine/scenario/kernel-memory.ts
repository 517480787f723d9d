// The commands that make the kernel use memory for itself: whole pages, and the
// objects that a path look-up leaves behind.

import type { Frame } from '../core/frame.ts';
import type { Commands } from './kernel.ts';
import { LIMITS } from './limits.ts';
import { checkRange } from './lookup.ts';
import { find, spelling } from './names.ts';
import { scriptState } from './script-state.ts';
import { PACE, readPace, type Sleeper } from './workloads.ts';

export const GFPS = ['kernel', 'atomic', 'nofs'] as const;

export interface KernelMemory<
  Machine,
  Page extends Frame,
> extends Sleeper<Machine> {
  /** One page for the kernel's own use, or nothing if the allocation fails. */
  allocKernelPage(
    machine: Machine,
    name: string,
    index: number,
    gfp: (typeof GFPS)[number],
  ): Page | undefined;
  freeKernelPage(machine: Machine, page: Page): void;
  /** Looks up the path `dir/index`. */
  lookup(machine: Machine, dir: string, index: number, exists: boolean): void;
}

export function kernelMemoryCommands<Machine extends object, Page extends Frame>(
  kernel: KernelMemory<Machine, Page>,
): Commands<Machine> {
  const { allocKernelPage, freeKernelPage, lookup } = kernel;
  return {
    kalloc: {
      usage: `kalloc NAME SIZE [gfp=${GFPS.join('|')}] ${PACE}`,
      parse(words) {
        const typed = words.name('NAME');
        const length = words.pages('SIZE', 1, LIMITS.frames);
        const gfp = words.choice('gfp=', GFPS, 'kernel');
        const pause = readPace(words, length);
        return {
          length,
          run(machine, from, to) {
            const { allocations } = scriptState(machine);
            const name = spelling(allocations, typed) ?? typed;
            const held = allocations.get(name) ?? { pages: [], failed: 0 };
            allocations.set(name, held);
            for (let request = from; request < to; request++) {
              const page = allocKernelPage(machine, name, held.pages.length, gfp);
              if (page) held.pages.push(page);
              else held.failed++;
              if (pause > 0) kernel.sleep(machine, pause);
            }
          },
        };
      },
    },
    kfree: {
      usage: 'kfree NAME [SIZE]',
      parse(words) {
        const name = words.name('NAME');
        const count = words.pages('SIZE', 1, LIMITS.frames, LIMITS.frames);
        return (machine) => {
          const { allocations } = scriptState(machine);
          const { pages } = find(allocations, name, 'no-such-allocation');
          for (const page of pages.splice(-count)) {
            freeKernelPage(machine, page as Page);
          }
        };
      },
    },
    lookup: {
      usage: `lookup DIRECTORY RANGE [found=yes|no] ${PACE}`,
      parse(words) {
        const dir = words.name('DIRECTORY');
        const { first, last } = words.range();
        checkRange({ name: dir, size: LIMITS.totalPages }, { first, last });
        const exists = words.choice('found=', ['yes', 'no'], 'yes') === 'yes';
        const length = last - first + 1;
        const pause = readPace(words, length);
        return {
          length,
          run(machine, from, to) {
            for (let at = from; at < to; at++) {
              lookup(machine, dir, first + at, exists);
              if (pause > 0) kernel.sleep(machine, pause);
            }
          },
        };
      },
    },
  };
}
