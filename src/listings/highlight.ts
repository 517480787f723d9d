/** Colours a listing. Tokens get one-letter classes, which src/styles/listing.css styles. */

import { codeToTokens, createCssVariablesTheme, type ThemedToken } from 'shiki';
import type { Line } from './cut.ts';

const theme = createCssVariablesTheme({ variablePrefix: '--' });

const CLASS_OF_COLOUR: Record<string, string | undefined> = {
  'var(--token-comment)': 'c',
  'var(--token-function)': 'f',
  'var(--token-keyword)': 'k',
  'var(--token-string)': 's',
  'var(--token-string-expression)': 's',
};

const UNBROKEN = /\S{30}/;

export async function highlight(lines: Line[]): Promise<string> {
  const code = lines.map((line) => line.text).join('\n');
  // Shiki's time limit would leave lines uncoloured on a busy machine.
  const { tokens } = await codeToTokens(code, { lang: 'ts', theme, tokenizeTimeLimit: 0 });
  const html = lines.map((line, i) => lineHtml(line, tokens[i])).join('');
  return `<pre class="listing"><code>${html}</code></pre>`;
}

function lineHtml({ text, tracepoints }: Line, tokens: ThemedToken[]): string {
  const indent = text.length - text.trimStart().length;
  const style = indent > 0 ? ` style="--indent:${indent}"` : '';
  const ids = tracepoints.length > 0 ? ` data-tp="${escapeHtml(tracepoints.join(' '))}"` : '';
  const html = tokens.map(tokenHtml).join('');
  return `<span class="line"${style}${ids}>${withBreaks(html, text)}</span>`;
}

/** A call too long for a phone breaks at a bracket, and a comment's end stays with its last word. */
function withBreaks(html: string, text: string): string {
  const broken = UNBROKEN.test(text) ? html.replace(/\((?!\))/g, '(<wbr>') : html;
  return broken.replace(' */', '&nbsp;*/');
}

function tokenHtml({ content, color = '' }: ThemedToken): string {
  const name = CLASS_OF_COLOUR[color];
  // The grammar counts operators as keywords; they read better, and weigh less, left plain.
  const isOperator = name === 'k' && !/\w/.test(content);
  const html = escapeHtml(content);
  return name && !isOperator ? `<span class="${name}">${html}</span>` : html;
}

function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
}
