/** What `reclaim explain` prints. */

import { ACTIVITIES } from '../engine/proc/activity.ts';
import type { Report } from '../engine/proc/explain.ts';
import { percent, type Finding, type Topic } from '../engine/proc/finding.ts';
import { commentedScript, formatKb, shownValues } from '../engine/proc/format.ts';
import { totalKb, USES } from '../engine/proc/memory.ts';
import { mirrorOf } from '../engine/proc/mirror.ts';
import { standing } from '../engine/proc/zone-findings.ts';
import { isPopulated } from '../engine/proc/zoneinfo.ts';
import { catalog } from '../strings/catalog.ts';
import { translator } from '../strings/translate.ts';

const LOCALE = 'en';
const WIDTH = 80;
const LABEL_WIDTH = 11;
const TOPICS: Topic[] = ['zones', 'memory', 'activity', 'input'];

const t = translator(catalog(LOCALE, 'cli', 'proc'));
const count = (value: number): string => value.toLocaleString(LOCALE);

export function sentence(finding: Finding): string {
  return t(`proc.finding.${finding.code}`, shownValues(finding, LOCALE)).replaceAll('`', '');
}

export function reportAsJson(report: Report): string {
  const { meminfo, vmstat, change, pageKb, memory, activity } = report;
  const zones = report.zones.map(({ node, name, free, min, low, high }) => {
    return { node, name, free, min, low, high };
  });
  const findings = report.findings.map((finding) => ({ ...finding, text: sentence(finding) }));
  const all = { zones, meminfo, vmstat, findings, change, pageKb, memory, activity };
  return `${JSON.stringify(all, undefined, 2)}\n`;
}

/** Nothing, if the files do not say how large the machine is. */
export function reportAsScenario(report: Report): string | undefined {
  const mirror = mirrorOf(report);
  return mirror && commentedScript(mirror, t);
}

export function reportAsText(report: Report): string {
  const sections = TOPICS.flatMap((topic) => {
    const findings = report.findings.filter((finding) => finding.topic === topic);
    const parts = [table(rowsOf(topic, report)), findings.map(paragraph).join('\n')];
    const title = t(`proc.topic.${topic === 'activity' && report.change ? 'change' : topic}`);
    return parts.some(Boolean) ? [[title, ...parts.filter(Boolean)].join('\n\n')] : [];
  });
  const hasLessons = report.findings.some(({ lesson }) => lesson);
  return `${[...sections, ...(hasLessons ? [t('cli.explain.book')] : [])].join('\n\n')}\n`;
}

function rowsOf(topic: Topic, { zones, memory, activity }: Report): string[][] {
  if (topic === 'zones' && zones.some(isPopulated)) {
    const marks = ['free', 'min', 'low', 'high'] as const;
    return [
      [t('proc.column.zone'), t('proc.column.node'), ...marks, t('proc.column.standing')],
      ...zones
        .filter(isPopulated)
        .map((zone) => [
          zone.name,
          String(zone.node),
          ...marks.map((mark) => count(zone[mark])),
          t(`proc.standing.${standing(zone)}`),
        ]),
    ];
  }
  if (topic === 'memory' && memory) {
    return USES.filter((use) => memory[use] > 0).map((use) => [
      t(`proc.use.${use}`),
      formatKb(memory[use], LOCALE),
      `${percent(memory[use], totalKb(memory))}%`,
    ]);
  }
  if (topic !== 'activity') return [];
  return ACTIVITIES.flatMap((name) => {
    const value = activity[name];
    return value === undefined ? [] : [[t(`proc.activity.${name}`), count(value)]];
  });
}

/** The first column is set to the left, and the others to the right. */
function table(rows: string[][]): string {
  const widths = (rows[0] ?? []).map((_, at) => Math.max(...rows.map((row) => row[at].length)));
  const pad = (cell: string, at: number): string =>
    at === 0 ? cell.padEnd(widths[at]) : cell.padStart(widths[at]);
  return rows.map((row) => `  ${row.map(pad).join('  ')}`).join('\n');
}

function paragraph(finding: Finding): string {
  const { severity, lesson } = finding;
  const line = new RegExp(`\\S.{0,${WIDTH - LABEL_WIDTH - 1}}(?= |$)|\\S+`, 'g');
  const lines = [
    ...(sentence(finding).match(line) ?? []),
    ...(lesson ? [t('cli.explain.lesson', { lesson })] : []),
  ];
  const label = `  ${t(`proc.severity.${severity}`)}`.padEnd(LABEL_WIDTH);
  return label + lines.join(`\n${' '.repeat(LABEL_WIDTH)}`);
}
