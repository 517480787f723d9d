// "Open in sandbox" from widgets that keep no snapshots, and so count their own steps.

import { KERNELS, linux44, parseScenario } from '@reclaim-book/engine';
import { LongTimeline } from '@reclaim-book/engine/scenario/long-timeline';
import { expect, test } from 'vitest';
import { requestOf, scriptOf } from '../cases/case.ts';
import { CASES } from '../cases/cases.ts';
import { stepsOf } from '../cases/model.ts';
import { observe } from '../cases/observe.ts';
import { initialValues } from '../player/params.ts';
import * as callGraph from '../widgets/call-graph-26/model.ts';
import * as kswapd from '../widgets/kswapd-24/model.ts';
import * as tank from '../widgets/kswapd-tank/model.ts';
import * as ram from '../widgets/more-than-ram/model.ts';
import * as oom from '../widgets/oom-24/model.ts';
import * as reverseMap from '../widgets/reverse-map/model.ts';
import * as useOnce from '../widgets/use-once/model.ts';

/** Where the sandbox stands for each step. A step without a number opens at the end. */
function arrivals({ script, steps }, look) {
  const timeline = new LongTimeline(parseScenario(script, KERNELS)).record();
  return steps.map(({ step = Infinity }) => timeline.seek('step', step, look).state);
}

const free = (machine) => machine.zones[0].free;

test.each([
  ['kswapd-24', kswapd.kswapdAtWork, kswapd, (state) => state.free, (machine) => machine.free],
  ['oom-24', oom.outOfMemory, oom, (state) => state.free, (machine) => machine.free],
  ['call-graph-26', callGraph.reclaimRun, callGraph, (state) => state.free, free],
  ['kswapd-tank', tank.tank, tank, (state) => state.free, free],
  ['more-than-ram', ram.moreThanRam, ram, (state) => state.writes, (it) => it.vmstat.pswpout],
  [
    'use-once',
    useOnce.contest,
    useOnce,
    (state) => state.on.inactive.reduce((total, { pages }) => total + pages, 0),
    (machine) => machine.topZone.lists.inactive_file.length,
  ],
])('the sandbox opens at each step of %s', (_, compute, { PARAMS }, shown, look) => {
  const run = compute(initialValues(PARAMS));
  expect(arrivals(run, look)).toEqual(run.steps.map(({ state }) => shown(state)));
});

test('a case opens at the end of its step, or at the kill that it pictures', () => {
  const story = CASES['case-tmpfs'];
  const request = requestOf(story, initialValues(story.params));
  const steps = stepsOf(observe(request), 'en');
  const moments = arrivals({ script: scriptOf(request), steps }, (_, moment) => moment);
  expect(moments.map(({ id }) => id)).toEqual(['done', 'done', 'oom']);
  expect(moments[1].command).toBe(steps[1].state.commands.at(-1));
});

test('the reverse map opens just before its walk', () => {
  const run = reverseMap.walk(initialValues(reverseMap.PARAMS));
  const [first] = arrivals(run, (machine) => linux44.snapshot(machine).processes);
  expect(first).toEqual(run.steps[0].state.processes);
});
