import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { KERNELS } from './kernels.ts';
import { parseScenario, runScenario } from './scenario/parse.ts';

describe.each(KERNELS)('the machine line of Linux $version', (kernel) => {
  const boot = (text) => runScenario(parseScenario(`machine ${text}`, [kernel]));
  const sysctls = kernel
    .command('sysctl')
    .usage.match(/[\w-]+=/g)
    .filter((name) => name !== 'drop_caches=');

  test.each(sysctls)('takes %s1, as the sysctl command does', (name) => {
    for (const size of ['', 'frames=64']) {
      expect(boot(`${size} ${name}1`)).toEqual(boot(`${size}\nsysctl ${name}1`));
    }
  });

  test.each(['disk=', 'kswapd=', 'pace='])(
    'takes %s, or asks for a size',
    (option) => {
      expect(boot(`frames=64 ${option}1M/s`)).not.toEqual(boot('frames=64'));
      const sizeless = () => boot(`${option}1M/s`);
      if (kernel.version === '4.4') expect(sizeless()).not.toEqual(boot(''));
      else expect(sizeless).toThrow('speed-needs-size');
    },
  );
});

test.each([
  ['2.4', ({ swappedOut }) => swappedOut === 1],
  ['2.6.18', ({ swappedOut, kills }) => swappedOut > 0 && kills === 1],
  ['4.4', ({ directFreed, kswapdFreed }) => directFreed > kswapdFreed],
])('the example in docs/linux-%s.md does what the page says', (version, holds) => {
  const page = readFileSync(`docs/linux-${version}.md`, 'utf8');
  const scenario = parseScenario(/```scenario\n([^`]*)/.exec(page)[1], KERNELS);
  expect(scenario.kernel.sample(runScenario(scenario))).toSatisfy(holds);
});
