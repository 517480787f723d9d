/** A reference string as a scenario, so that the sandbox can show what a real kernel makes of it. */

import type { References } from '@reclaim-book/engine/policies/references';
import type { Translator } from '../../src/strings/translate.ts';

/** The min watermark of a machine this small: frames that no read may take. */
const RESERVE = 2;
const SMALLEST_MACHINE = 8;

/** The props that make `<Widget>` open the sandbox after `made` of the accesses. */
export function inSandbox(
  t: Translator,
  { ids, pages }: References,
  frames: number,
  made: number = ids.length,
): { script: string; commands: number } {
  // A file for each page, since page numbers may be far larger than any file.
  const setup = [`pin leave=${frames + RESERVE}`, ...pages.map((page) => `file p${page} 1`)];
  const reads = Array.from(ids, (id) => `read p${pages[id]} 0`);
  // The sandbox opens far from the top, and shows the comment above its command.
  if (made > 0) reads.splice(made - 1, 0, `# ${t('reference-string.here')}`);
  const script = [
    t('reference-string.scenario', { count: frames }).replace(/^/gm, '# '),
    `machine frames=${SMALLEST_MACHINE}`,
    ...setup,
    ...reads,
  ].join('\n');
  return { script, commands: setup.length + made };
}
