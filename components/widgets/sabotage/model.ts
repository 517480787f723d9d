import type { Disagreement } from '@reclaim-book/engine/scenario/transcript';
import { flag, integer, type ValuesOf } from '../../player/params.ts';

export const PARAMS = { pagevec: integer(14, 10, 18), useOnce: flag(true) };
export type Changes = ValuesOf<typeof PARAMS>;

/** A recording, and where the changed engine first parts from it, if it does. */
export interface Verdict {
  readonly name: string;
  readonly disagreement?: Disagreement;
  /** For the sandbox: its commands on the changed engine, as far as that first difference. */
  readonly script: string;
}
