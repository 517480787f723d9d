/** All that an exercise needs only after an answer. The page loads it on demand. */

import type { ComponentProps } from 'svelte';
import { AnswerError } from '../../../src/engine/exercises/answer-error.ts';
import type { Question } from '../../../src/engine/exercises/question.ts';
import type { ScenarioError } from '../../../src/engine/scenario/error.ts';
import { describeError } from '../../../src/input/describe-error.ts';
import { translator, type Translator } from '../../../src/strings/translate.ts';
import type { PlayerProps } from '../../player/props.ts';
import { fetchData } from '../fetch-data.ts';
import { visible } from '../question/visible.ts';
import type { Checked } from '../session.svelte.ts';
import type { Wording } from '../wording.ts';
import Review from './Review.svelte';

function fetchVoice(version: string | undefined): Promise<PlayerProps> {
  return fetchData(document.documentElement.lang, `linux-${version}`);
}

/** A worked step is put into words here, so its narration is just those words. */
const WORKED: PlayerProps = {
  catalog: { locale: 'en', messages: { 'worked.line': '{text}' } },
  voices: ['worked'],
  listings: [],
};

export async function review(
  t: Translator,
  words: Wording,
  { problem, answer, mark }: Checked,
): Promise<{ Review: typeof Review; props: ComponentProps<typeof Review> }> {
  const found = problem.review(answer);
  if ('working' in found) {
    const line = (text: string, state: unknown) => ({ id: 'line', data: { text }, state });
    const steps = [
      line(t('exercise.workedStart'), undefined),
      ...found.working.map(({ say, values, rows }) =>
        line(words.say(`step.${say}`, { ...mark.reveal, ...values }), rows),
      ),
    ];
    return { Review, props: { voice: WORKED, steps, at: found.at + 1, rowLabel: words.row } };
  }
  const { hide } = found;
  const steps = found.steps.map(({ id, data, state }) => ({
    id,
    data,
    state: hide.includes('machine') ? undefined : visible(state, hide),
  }));
  const voice = await fetchVoice(found.kernel);
  return { Review, props: { voice, steps, at: found.at, rowLabel: words.row } };
}

/** Why an answer could not be read. */
export async function complaint(
  t: Translator,
  question: Question,
  error: AnswerError | ScenarioError,
): Promise<string> {
  if (error instanceof AnswerError) return t(`exercise.unreadable.${error.code}`, error.values);
  const errors = translator((await fetchVoice(question.figure?.kernel)).catalog);
  return t('exercise.unreadable.line', { line: error.line, cause: describeError(errors, error) });
}
