import type { ScenarioError } from '../engine/scenario/error.ts';
import type { Translator } from '../strings/translate.ts';
import { kernelsWith } from './kernel-commands.ts';

export type Fault = Pick<ScenarioError, 'code' | 'values' | 'suggestion'>;

const LONGEST_QUOTE = 48;

/** The cause of a fault in a user's text, as a sentence. `t` needs the `errors` namespace. */
export function describeError(t: Translator, { code, values, suggestion }: Fault): string {
  const [other] = code === 'unknown-command' ? kernelsWith(String(values.word)) : [];
  if (other && other !== values.version) return t('errors.not-in-kernel', { ...values, other });

  const shown = { ...values };
  for (const key of ['word', 'name', 'option']) {
    const typed = shown[key];
    if (typeof typed !== 'string') continue;
    const printable = typed.slice(0, LONGEST_QUOTE).replace(/[\p{Cc}\p{Cf}]/gu, '?');
    shown[key] = typed.length > LONGEST_QUOTE ? `${printable}…` : printable;
  }
  const cause = t(`errors.${code}`, shown);
  if (suggestion) return t('errors.with-suggestion', { cause, suggestion });
  const { usage } = values;
  return usage ? t('errors.with-usage', { cause, usage }) : cause;
}
