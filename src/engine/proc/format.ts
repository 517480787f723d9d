// What the page and the command line both show in the same way.

import type { Finding, FindingValues } from './finding.ts';
import type { Mirror } from './mirror.ts';

const UNITS = ['KiB', 'MiB', 'GiB', 'TiB'];

export function formatKb(kb: number, locale: string): string {
  const power = Math.max(
    0,
    UNITS.findLastIndex((_, at) => kb >= 1024 ** at),
  );
  const amount = kb / 1024 ** power;
  const maximumFractionDigits = amount < 100 ? 1 : 0;
  return `${amount.toLocaleString(locale, { maximumFractionDigits })}\u00a0${UNITS[power]}`;
}

/** A finding's values, ready for its sentence. */
export function shownValues({ values }: Finding, locale: string): FindingValues {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      name.endsWith('Kb') ? formatKb(Number(value), locale) : value,
    ]),
  );
}

/** A mirror's script, with comments that say what it is and what it leaves out. */
export function commentedScript(
  { script, divisor, unmirrored }: Mirror,
  t: (key: string, values?: FindingValues) => string,
): string {
  const gaps = unmirrored.map(
    (code) => `# ${t(`proc.unmirrored.${code}`, { divisor })}\n`,
  );
  return `# ${t('proc.mirror')}\n${script}\n${gaps.join('')}`;
}
