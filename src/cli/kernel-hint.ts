import { KERNELS } from '../engine/kernels.ts';
import { ScenarioError } from '../engine/scenario/error.ts';
import { DEFAULT_VERSION } from '../engine/scenario/kernel.ts';
import { namedKernel } from '../engine/scenario/machine-line.ts';
import { parseScenario, type Scenario } from '../engine/scenario/parse.ts';
import { t } from './strings.ts';

/** For a script that names no kernel and fails on the default: another that it fits, if any. */
export function kernelHint(
  text: string,
  fits: (scenario: Scenario) => boolean = () => true,
): string | undefined {
  const other = KERNELS.find((kernel) => {
    try {
      if (kernel.version === DEFAULT_VERSION || namedKernel(text) !== undefined) return false;
      return fits(parseScenario(text, [kernel]));
    } catch (error) {
      if (error instanceof ScenarioError) return false;
      throw error;
    }
  });
  return other && t('cli.run.otherKernel', { usual: DEFAULT_VERSION, version: other.version });
}
