/** Sandbox links: `/sandbox/#v=1&step=N&page=P&sum=S&script=…`. docs/formats.md describes them. */

import { hash } from '../../src/course/hash.ts';

export const LINK_VERSION = '1';

/** What a link's place counts: kernel lines, or whole commands. */
type Unit = 'step' | 'commands';

/** Tells a script that was cut short from one that is merely short. */
export function checksum(script: string): string {
  return hash(script).toString(36);
}

/** The script comes last, so that whatever cuts a link short cuts the script. */
export function sandboxHash(
  script: string,
  step?: number,
  page?: string,
  unit: Unit = 'step',
): string {
  const place = { ...(step !== undefined && { [unit]: String(step) }), ...(page && { page }) };
  return `#${new URLSearchParams({ v: LINK_VERSION, ...place, sum: checksum(script), script })}`;
}

/** The address that opens a scenario in the sandbox, at one of its steps or else at its end. */
export function sandboxLink(script: string, step?: number, unit?: Unit): string {
  return `${import.meta.env.BASE_URL}sandbox/${sandboxHash(script, step, '', unit)}`;
}
