import { StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { classHighlighter } from '@lezer/highlight';
import { type Token, tokensOf } from './tokens.ts';

const scenario = StreamLanguage.define({
  languageData: { commentTokens: { line: '#' } },
  startState: (): { ahead: Token[] } => ({ ahead: [] }),
  token(stream, state) {
    if (stream.sol()) state.ahead = tokensOf(stream.string);
    const { text, kind } = state.ahead.shift()!;
    stream.pos += text.length;
    return kind ?? null;
  },
});

/** Gives each token the class `tok-KIND`. */
export const highlighting = [scenario, syntaxHighlighting(classHighlighter)];
