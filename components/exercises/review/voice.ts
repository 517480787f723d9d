/** Gathers, at build time, the sentences and listings for any run of one kernel. */

import { folderOf, type KernelVersion } from '../../../src/course/kernels.ts';
import { catalog } from '../../../src/strings/catalog.ts';
import { playerProps, type EngineFolder, type PlayerProps } from '../../player/props.ts';

export async function kernelVoice(lang: string, version: KernelVersion): Promise<PlayerProps> {
  const engine = folderOf(version) as EngineFolder;
  const { voices } = await playerProps(lang, { engine });
  const keys = Object.keys(catalog(lang, 'steps', ...voices).messages);
  const events = [...new Set(keys.map((key) => key.split('.')[1]))];
  return playerProps(lang, { engine, events, strings: ['errors'] });
}
