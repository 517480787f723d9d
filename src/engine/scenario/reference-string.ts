// The pages that a script uses, in order, with no kernel beneath it. LRU and OPT
// can then be run on the very accesses that a kernel was given.

import { bug } from '../core/bug.ts';
import type { File } from '../core/file.ts';
import type { Frame } from '../core/frame.ts';
import { Region, type Access } from '../core/process.ts';
import { System } from '../core/system.ts';
import {
  commonCommands,
  newFileCommand,
  type Syscalls,
} from './common-commands.ts';
import type { Command, Commands, Kernel } from './kernel.ts';
import { namedKernel } from './machine-line.ts';
import { parseScenario, runScenario } from './parse.ts';
import type { Range } from './words.ts';
import { workloadCommands } from './workloads.ts';

/** Pages get numbers from 1 as they are first used; 0 is no page. */
class Recorder extends System<Frame, Area> {
  references = new Uint32Array(1024);
  length = 0;
  /** By page number: how many regions share that anonymous page. */
  readonly sharers: number[] = [0];

  newPage(): number {
    return this.sharers.push(1) - 1;
  }

  use(page: number): void {
    if (this.length === this.references.length) {
      const larger = new Uint32Array(this.length * 2);
      larger.set(this.references);
      this.references = larger;
    }
    this.references[this.length++] = page - 1;
  }
}

class Area extends Region<Frame> {
  readonly anonymous = new Uint32Array(this.size);
}

function transfer(recorder: Recorder, file: File<Frame>, range: Range): void {
  for (let index = range.first; index <= range.last; index++) {
    recorder.use((file.blocks[index] ||= recorder.newPage()));
  }
}

function access(recorder: Recorder, area: Area, index: number, how: Access): void {
  const { file, anonymous } = area;
  const own = anonymous[index] ?? 0;
  const copies = how === 'store' && area.kind !== 'shared';
  if (own) recorder.use(own);
  else if (file) transfer(recorder, file, { first: index, last: index });
  if (!copies || (own && recorder.sharers[own] === 1)) return;
  recorder.sharers[own]!--;
  recorder.use((anonymous[index] = recorder.newPage()));
}

function munmap(recorder: Recorder, area: Area): void {
  for (const page of area.anonymous) recorder.sharers[page]!--;
  area.process.regions.delete(area.label);
}

const nothing = (): void => undefined;

const syscalls: Syscalls<Recorder, Frame, Area> = {
  fork(recorder, parent, child) {
    for (const original of parent.regions.values()) {
      const area = new Area(child, original);
      area.anonymous.set(original.anonymous);
      for (const page of area.anonymous) recorder.sharers[page]!++;
      child.regions.set(area.label, area);
    }
  },
  exit(recorder, process) {
    for (const area of process.regions.values()) munmap(recorder, area);
    recorder.processes.delete(process.name);
  },
  mmap: (_, process, spec) =>
    process.regions.set(spec.label, new Area(process, spec)),
  munmap,
  access,
  read: transfer,
  write: transfer,
  flush: nothing,
  io: nothing,
};

const commands: Commands<Recorder> = {
  ...commonCommands(syscalls),
  ...workloadCommands({ ...syscalls, sleep: nothing }),
  shm: newFileCommand<Frame>('shm', true),
};

const ignored: Command<Recorder> = {
  usage: '',
  parse: (words) => (words.skipRest(), nothing),
};

/**
 * Each access of a script as a page number, from 0 in order of first use. A store
 * that copies a page uses the original and then the copy. A load from untouched
 * anonymous memory uses no page. Commands that make no access are passed over
 * unread, so check the script on a real kernel first. No process is ever killed.
 */
export function referenceString(source: string): Uint32Array {
  const kernel: Kernel<Recorder> = {
    version: namedKernel(source) ?? '',
    usage: '',
    boot: (words) => (words.skipRest(), () => new Recorder()),
    command: (name) => (Object.hasOwn(commands, name) ? commands[name] : ignored),
    commandNames: [],
    snapshot: () => bug('a recorder has no state to show'),
  };
  const { references, length } = runScenario(parseScenario(source, [kernel]));
  return references.slice(0, length);
}
