/** Splits a line of a scenario into the pieces that the editor colours. */

export interface Token {
  text: string;
  kind?: 'comment' | 'keyword' | 'propertyName' | 'number';
}

const PIECE = /(#.*)|([\s>]+)|([^\s#=]+=)|[^\s#]+/gs;

export function tokensOf(line: string): Token[] {
  // A transcript's facts are only there to be compared.
  if (/^[^>#]+:/.test(line)) return [{ text: line, kind: 'comment' }];
  let words = 0;
  return Array.from(line.matchAll(PIECE), ([text, comment, gap, option]): Token => {
    if (comment) return { text, kind: 'comment' };
    if (gap) return { text };
    if (option) return { text, kind: 'propertyName' };
    if (words++ === 0) return { text, kind: 'keyword' };
    return /^-?\d/.test(text) ? { text, kind: 'number' } : { text };
  });
}
