/** Sentences about a step, and about what a command did. */

import type { Sample } from '@reclaim-book/engine/core/series';
import type { Moment } from '@reclaim-book/engine/scenario/long-timeline';
import { translator, type Translator } from '../../src/strings/translate.ts';
import { keysOf, narrate } from '../player/narrate.ts';
import type { Pack } from './pack.ts';
import type { Story } from './run/story.ts';

const EFFECTS = [
  'read',
  'swappedIn',
  'swappedOut',
  'kswapdFreed',
  'directFreed',
  'stalls',
  'failures',
  'kills',
] as const;

export function timeText(t: Translator, microseconds: number): string {
  const [unit, size] = timeUnit(microseconds);
  return t(`sandbox.time.${unit}`, { amount: Number((microseconds / size).toPrecision(3)) });
}

export function timeUnit(microseconds: number): [name: string, size: number] {
  if (microseconds >= 2e6) return ['s', 1e6];
  return microseconds >= 2e3 ? ['ms', 1e3] : ['us', 1];
}

export function commandAbout(t: Translator, command: string): string {
  const key = `sandbox.command.${command.split(' ')[0]}`;
  return t.has(key) ? t(key) : '';
}

export function effectsText(t: Translator, before: Sample, after: Sample): string {
  const rise = (name: (typeof EFFECTS)[number]): number => after[name] - before[name];
  // Reads from swap are among the pages read, and have a sentence of their own.
  return EFFECTS.map((name) => ({
    name,
    count: rise(name) - (name === 'read' ? rise('swappedIn') : 0),
  }))
    .filter(({ count }) => count > 0)
    .map(({ name, count }) => t(`sandbox.effect.${name}`, { count }))
    .join(' ');
}

/** A translator is slow to make, and a list of steps asks for one on every row. */
const voices = new WeakMap<Pack, Translator>();

function voiceOf(pack: Pack): Translator {
  if (!voices.has(pack)) voices.set(pack, translator(pack.catalog));
  return voices.get(pack)!;
}

export function stepText(t: Translator, pack: Pack | undefined, moment: Moment): string {
  const { id, data, line, command } = moment;
  if (t.has(`sandbox.step.${id}`)) {
    const about = commandAbout(t, command);
    return t(`sandbox.step.${id}`, {
      line: String(line),
      command,
      about,
      process: `${data.process}`,
    });
  }
  const voice = pack && voiceOf(pack);
  if (voice && keysOf(moment).some((key) => voice.has(`${pack.voices[0]}.${key}`))) {
    return narrate(voice, pack.voices, moment);
  }
  return `\`${[id, ...Object.entries(data).map((pair) => pair.join('='))].join(' ')}\``;
}

/** A kind of step in a menu: its id, and the opening sentence about the first of its kind. */
export function eventLabel(t: Translator, pack: Pack | undefined, first: Moment): string {
  if (!pack) return first.id;
  const [sentence] = stepText(t, pack, first)
    .replaceAll('`', '')
    .split(/\.(?: |$)/);
  return t('sandbox.event', { id: first.id, sentence });
}

/** Why a stay in RAM ended. A machine that is not `bounded` has no watermarks to speak of. */
export function whyText(t: Translator, story: Story, number: number, bounded: boolean): string {
  const { page, stays } = story;
  const { ending, lastUse, wasActive } = stays[number];
  if (!ending) return t(number > 0 ? 'sandbox.why.staysNow' : 'sandbox.why.stays', { page });
  const { by, moment, memory } = ending;
  const { step, command } = moment;
  const sentences = [t(`sandbox.why.${by}`, { page, step, command })];
  if (by === 'release') return sentences[0];
  if (bounded && by !== 'script') sentences.push(t('sandbox.why.memory', memory));
  const use = lastUse && { step: lastUse.step, command: lastUse.command };
  sentences.push(use ? t('sandbox.why.lastUse', use) : t('sandbox.why.unused'));
  sentences.push(t(wasActive ? 'sandbox.why.demoted' : 'sandbox.why.neverActive'));
  return sentences.join(' ');
}
