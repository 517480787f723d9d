import { FREED } from '@reclaim-book/engine/exercises';

export const LISTS = ['active', 'inactive'];
export const PLACES = [...LISTS, FREED];

/** The tracepoints that say why a scan did what it did. */
export const ACTIVE_VERDICTS = [
  'active_unmapped',
  'active_spared',
  'active_no_swap',
  'active_tested',
];
// prettier-ignore
export const INACTIVE_VERDICTS = [
  'activate_in_use', 'activate_no_slot', 'keep_dirty_used', 'keep_writing', 'keep_writeback',
  'remove_mapping',
];

export const times = (count: number, command: string): string[] =>
  Array<string>(count).fill(command);
/** `count` pages from `first` on, as a script writes them. */
export const range = (first: number, count: number): string =>
  count > 1 ? `${first}-${first + count - 1}` : `${first}`;
export const lines = (...commands: (string | string[])[]): string => commands.flat().join('\n');
