import { commandTable, type Kernel } from '../scenario/kernel.ts';
import { commands } from './commands.ts';
import type { Machine } from './machine.ts';
import { meanwhileCommand, performInterleaved } from './meanwhile.ts';
import { linux44Pages } from './page-kernel.ts';

/** The page-level kernel with `meanwhile`, which few pages need. */
export const linux44Races: Kernel<Machine> = {
  ...linux44Pages,
  ...commandTable({ ...commands, meanwhile: meanwhileCommand }),
  perform: performInterleaved,
};
