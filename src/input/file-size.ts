import { ScenarioError } from '../engine/scenario/error.ts';

const MEGABYTE = 1_000_000;

export function checkFileSize(bytes: number, limit: number): void {
  if (bytes > limit) throw new ScenarioError('file-too-big', { megabytes: limit / MEGABYTE });
}
