// Prints each model's workloads beside its kernel's, for the tables of docs/figures/.

import { readFileSync } from 'node:fs';
import { compareWorkloads } from '../../workloads/compare.ts';
import { compareWorkloads24 } from '../../workloads/linux-2.4.ts';
import { WORKLOADS_26 } from '../../workloads/linux-2.6.18.ts';

const FIGURES = { swappedOut: 'swapped out', read: 'read', touched: 'touched' };

function recording(version: string) {
  const path = `../truth-data/recordings/linux-${version}/whole-machine.json`;
  return JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));
}

const kernels = {
  '2.4.0': compareWorkloads24(recording('2.4.0')),
  '2.6.18': compareWorkloads(recording('2.6.18'), WORKLOADS_26),
  '4.4': compareWorkloads(recording('4.4')),
};

for (const [version, comparisons] of Object.entries(kernels)) {
  console.log(`\nLinux ${version}\n`);
  console.log('| Workload | Pages | Real | Model | Difference |\n|-|-|-:|-:|-:|');
  for (const { workload, figure, real, model, agrees } of comparisons) {
    const percent = (100 * (model - real)) / real;
    const off = real ? `${percent > 0 ? '+' : ''}${percent.toFixed(1)}%` : '';
    const counts = [real, model].map((pages) => pages.toLocaleString('en'));
    const cells = [
      workload,
      FIGURES[figure],
      ...counts,
      agrees ? off : `**${off}**`,
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
}
