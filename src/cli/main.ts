#!/usr/bin/env node
import manifest from '../../package.json' with { type: 'json' };
import { InputError, UsageError } from './errors.ts';
import { explain } from './explain.ts';
import { grade } from './grade.ts';
import { unknownWord } from './options.ts';
import { replay } from './replay.ts';
import { run } from './run.ts';
import { serve } from './serve.ts';
import { t } from './strings.ts';

/** Each has the strings `cli.NAME.summary` and `cli.NAME.help`. */
const COMMANDS: Record<string, (args: string[]) => Promise<number>> = {
  serve,
  run,
  replay,
  explain,
  grade,
};

const HELP = ['--help', '-h'];
const VERSION = ['--version', '-v', '-V'];

function overview(): string {
  const rows = Object.keys(COMMANDS).map(
    (name) => `  ${name.padEnd(9)}${t(`cli.${name}.summary`)}`,
  );
  return t('cli.help', { commands: rows.join('\n') });
}

function say(text: string): number {
  console.log(text);
  return 0;
}

async function dispatch([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    console.error(overview());
    return 2;
  }
  if (name === 'help') return dispatch([...args.slice(0, 1), '--help']);
  if (HELP.includes(name)) return say(overview());
  if (VERSION.includes(name)) return say(manifest.version);
  if (!Object.hasOwn(COMMANDS, name)) {
    throw unknownWord('cli.unknownCommand', name, [
      ...Object.keys(COMMANDS),
      '--help',
      '--version',
    ]);
  }
  if (args.some((arg) => HELP.includes(arg))) return say(t(`cli.${name}.help`));
  if (args.some((arg) => VERSION.includes(arg))) return say(manifest.version);
  return COMMANDS[name](args);
}

// A reader that has seen enough, such as `head`, closes the pipe. That is no fault.
process.stdout.on('error', ({ code = '' }: NodeJS.ErrnoException) => {
  if (code !== 'EPIPE') console.error(`reclaim: ${t('cli.unwritable', { code })}`);
  process.exit(code === 'EPIPE' ? undefined : 1);
});
process.stderr.on('error', () => undefined);

try {
  process.exitCode = await dispatch(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(error instanceof InputError ? error.message : `reclaim: ${error.message}`);
  process.exitCode = 2;
}
