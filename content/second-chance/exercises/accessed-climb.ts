import { hasFlag } from '@reclaim-book/engine/core/inspect';
import type { Snapshot } from '@reclaim-book/engine/core/snapshot';
import { placeOf, script } from '@reclaim-book/engine/exercises';
import { linux44Pages } from '@reclaim-book/engine/linux-4.4/page-kernel';

const RUNGS = [1, 2, 3];

function isOnRung(state: Snapshot, page: string, rung: number): boolean {
  return (
    placeOf(state, page) === (rung >= 2 ? 'active_file' : 'inactive_file') &&
    hasFlag(state, page, 'referenced') === (rung % 2 === 1)
  );
}

export default script((random) => {
  // One file each, so that no range of pages can beat the par.
  const [one, two, three] = random.shuffled(['f', 'g', 'h', 'k']);
  const files = [one, two, three];
  const listed = files.toSorted();
  return {
    scenario: {
      kernel: linux44Pages,
      setup: `
        machine
        ${listed.map((file) => `file ${file} 1\nread ${file} 0\nread ${file} 0`).join('\n')}
        shrink active_file 3`,
      reasons: ['mark_first', 'mark_second'],
    },
    values: { one, two, three },
    allow: ['read', 'drain'],
    targets: Object.fromEntries(
      RUNGS.map((rung) => [
        `rung${rung}`,
        (state: Snapshot) => isOnRung(state, `${files[rung - 1]}/0`, rung),
      ]),
    ),
    about: Object.fromEntries(RUNGS.map((rung) => [`rung${rung}`, `${files[rung - 1]}/0`])),
    solution: [
      ...files.flatMap((file, at) => Array(RUNGS[at]).fill(`read ${file} 0`)),
      'drain',
    ].join('\n'),
  };
});
