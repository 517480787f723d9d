import type { Snapshot } from '@reclaim-book/engine/core/snapshot';
import { linux44 } from '@reclaim-book/engine/linux-4.4/kernel';
import { newScanControl } from '@reclaim-book/engine/linux-4.4/scan-control';
import {
  getScanCount,
  type ScanCount,
  type ScanRule,
} from '@reclaim-book/engine/linux-4.4/scan-count';
import type { ReclaimStat } from '@reclaim-book/engine/linux-4.4/zone';
import { parseScenario, runScenario } from '@reclaim-book/engine/scenario/parse';
import { flag, integer, scale, type ValuesOf } from '../../player/params.ts';
import type { WidgetOptions } from '../../player/props.ts';
import { runPlan, type PlayerStep, type Run } from '../../player/run.ts';

export const PARAMS = {
  swappiness: integer(60, 0, 100, 5),
  reread: integer(28, 4, 40, 4),
  streamed: scale(0, [0, 16, 32, 64, 128]),
  swapped: scale(0, [0, 16, 32, 64]),
  swap: flag(true),
  tight: flag(false),
};
type Values = ValuesOf<typeof PARAMS>;

const events = ['scan_balance', 'scan_weights', 'scan_targets', 'done'];
export const OPTIONS: WidgetOptions = {
  engine: 'linux-4.4',
  events,
  recording: 'linux-4.4/scan-count-swappiness-60',
};

/** In the order that they are tried. */
export const RULES: readonly ScanRule[] = [
  'no_swap',
  'last_try',
  'tiny_cache',
  'idle_cache',
  'weigh',
];
export const KINDS = ['anon', 'file'] as const;
export type Kind = (typeof KINDS)[number];

/** One call of get_scan_count, with what it saw. */
export interface Pass extends ScanCount {
  readonly priority: number;
  readonly rule: ScanRule;
  /** After any halving. */
  readonly recent: Record<Kind, ReclaimStat>;
  readonly before: Snapshot;
}
export type BalanceStep = PlayerStep<Snapshot> & { readonly pass: Pass };

const COMMANDS = ['reclaim priority=2', 'reclaim priority=1', 'io', 'reclaim priority=0'];

/** Pages that came and went before the lists were filled, and left only their statistics. */
function historyOf({ streamed, swapped, swap }: Values): string[] {
  const stream = [
    ...[`file old ${streamed}`, `read old 0-${streamed - 1}`],
    `shrink inactive_file ${streamed}`,
  ];
  const scan = `shrink inactive_anon ${swapped}`;
  const idler = [
    ...['spawn B', `mmap B heap anon ${swapped}`, `store B heap 0-${swapped - 1}`],
    ...[`shrink active_anon ${swapped}`, scan, 'io', scan, 'exit B'],
  ];
  return [...(streamed ? stream : []), ...(swapped && swap ? idler : [])];
}

function setupOf(values: Values): string[] {
  const { swappiness, reread, swap, tight } = values;
  const size = tight ? ' frames=1024 writes=held' : '';
  return [
    `machine cpus=1 swap=${swap ? 64 : 0} swappiness=${swappiness}${size}`,
    ...historyOf(values),
    ...['file f 40', 'spawn A', 'mmap A heap anon 32', 'store A heap 0-31'],
    ...['shrink active_anon 24', 'read f 0-39', 'drain', `read f 0-${reread - 1}`, 'drain'],
    ...(tight ? ['pin leave=48'] : []),
  ];
}

/** The tracepoints give only totals, so the engine is asked again for each list's target. */
function passAfter(lines: readonly string[], priority: number, rule: ScanRule): Pass {
  const machine = runScenario(parseScenario(lines.join('\n'), [linux44]));
  const zone = machine.topZone;
  const before = linux44.snapshot(machine);
  const count = getScanCount(machine, zone, newScanControl(zone, false, priority));
  const recent = { anon: zone.recentAnon, file: zone.recentFile };
  return { ...count, priority, rule, recent, before };
}

/** Three passes of reclaim, each harder than the last. */
export function threePasses(values: Values): Run<BalanceStep> {
  const setup = setupOf(values);
  const run = runPlan(linux44, { setup, commands: COMMANDS, events });
  const steps = COMMANDS.flatMap((command, at) => {
    if (command === 'io') return [];
    const own = run.steps.filter((step) => step.command === command);
    const [priority, rule] = [Number(command.at(-1)), own[0].data.outcome as ScanRule];
    const pass = passAfter([...setup, ...COMMANDS.slice(0, at)], priority, rule);
    const since = (state: Snapshot, name: string): number =>
      state.vmstat[name] - pass.before.vmstat[name];
    return own.map((step) => {
      const [freed, written] = [since(step.state, 'pgsteal_direct'), since(step.state, 'pswpout')];
      return { ...step, pass, data: { ...step.data, priority, freed, written, outcome: rule } };
    });
  });
  return { ...run, steps: [{ ...run.steps[0], pass: steps[0].pass }, ...steps] };
}
