// What the readers of /proc take in, and how they refuse it.

import { ScenarioError, type ErrorValues } from '../scenario/error.ts';

/** A file or a paste. It may hold several /proc files, with other text around them. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

export const PROC_LIMITS = {
  /** Characters in all sources together. A zoneinfo for 1,000 CPUs has half that. */
  length: 8_000_000,
  /** No line of these files comes near it, so a longer one is skipped unread. */
  lineLength: 400,
  zones: 4096,
} as const;

/** A source that cannot be used, and which of them it is. */
export class ProcError extends ScenarioError {
  readonly source: string;

  constructor(code: string, source: string, line = 1, values: ErrorValues = {}) {
    super(code, values);
    this.source = source;
    this.line = line;
  }
}

export interface Row {
  /** Counted from 1. */
  readonly line: number;
  /** With single spaces, and nothing that a terminal or a mailer added. */
  readonly text: string;
  readonly indented: boolean;
  /** No newline follows it, so it may have lost its end. */
  readonly unfinished: boolean;
}

// eslint-disable-next-line no-control-regex
const INVISIBLE = /\x1b\[[\d;?]*[A-Za-z]|[\0\x1a\u200b\ufeff]/g;
/** Quoting in mail, and the file name that grep puts before a line. */
const MARGIN = /^(?:> ?)*(?:\S*(?:zoneinfo|meminfo|vmstat)[\w.-]*:(?=.))?/;

/** A prompt or a code fence that landed on a line with no newline of its own. */
const GLUED_PROMPT =
  /(?<=\s\d+|\skB|\d\))(?:\[?[a-z_][\w.-]*@[\w.-]+[:\s].*|[$#](?:\s.*)?|```)$/;

export function rowsOf(text: string): Row[] {
  const lines = text.split(/\r\n|\r|\n/);
  return lines.flatMap((raw, index): Row[] => {
    if (raw.trim() === '') return [];
    const shown = raw.length > PROC_LIMITS.lineLength ? '…' : raw;
    const bare = shown.replace(INVISIBLE, '').replace(MARGIN, '');
    const own = bare.replace(GLUED_PROMPT, '');
    const row = {
      line: index + 1,
      text: own.trim().replace(/\s+/g, ' '),
      indented: /^\s/.test(bare),
      unfinished: index === lines.length - 1 || own !== bare,
    };
    return row.text === '' ? [] : [row];
  });
}
