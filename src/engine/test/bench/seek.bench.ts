// Seeking in a long timeline, against seeking in a short one of the same machine.

import { linux44, parseScenario } from '../../index.ts';
import { LongTimeline } from '../../scenario/long-timeline.ts';
import { Random } from '../../scenario/random.ts';
import { cpuSeconds, race, report } from './measure.ts';

const SEEKS = 1000;
const SCRIPT = `machine frames=64 swap=64
file f 128
spawn A
mmap A heap anon 32
repeat 100000
  zipf read f count=40 exponent=0.5
  zipf store A heap count=10
end`;

const recorded = (steps) =>
  new LongTimeline(parseScenario(SCRIPT, [linux44])).record(steps);

function seekAbout(timeline, steps) {
  const random = new Random(1);
  for (let seek = 0; seek < SEEKS; seek++) timeline.at(random.below(steps));
}

const [short, long, longer] = [1000, 100_000, 1_000_000].map(recorded);
const seconds = race({
  short: () => seekAbout(short, 1000),
  long: () => seekAbout(long, 100_000),
  longer: () => seekAbout(longer, 1_000_000),
});

report('a seek in 1,000 steps, ms', (seconds.short / SEEKS) * 1000);
report('cost in 100,000 steps', seconds.long / seconds.short, { atMost: 3 });
report('cost in 1,000,000 steps', seconds.longer / seconds.short, { atMost: 3 });

function heapMb() {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed / 1e6;
}

const before = heapMb();
const kept = [];
const recording = cpuSeconds(() => kept.push(recorded(100_000)));
report('recording 100,000 steps, seconds', recording);
report('heap for 100,000 steps, MB', heapMb() - before, { atMost: 50 });
