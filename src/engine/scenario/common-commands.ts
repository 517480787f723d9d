// The commands that every kernel has. Their syntax and checks are here; what they
// do is the kernel's.

import { File } from '../core/file.ts';
import type { Frame } from '../core/frame.ts';
import {
  Process,
  type Access,
  type Region,
  type RegionSpec,
} from '../core/process.ts';
import type { System } from '../core/system.ts';
import type { Command, Commands } from './kernel.ts';
import { LIMITS } from './limits.ts';
import {
  checkAccess,
  checkRange,
  findFile,
  findProcess,
  findRegion,
} from './lookup.ts';
import { checkUnused } from './names.ts';
import { scriptState } from './script-state.ts';
import type { Range } from './words.ts';

export interface Syscalls<Machine, Page extends Frame, Area> {
  fork(
    machine: Machine,
    parent: Process<Page, Area>,
    child: Process<Page, Area>,
  ): void;
  exit(machine: Machine, process: Process<Page, Area>): void;
  mmap(
    machine: Machine,
    process: Process<Page, Area>,
    spec: RegionSpec<Page>,
  ): void;
  munmap(machine: Machine, region: Area): void;
  access(machine: Machine, region: Area, index: number, access: Access): void;
  read(machine: Machine, file: File<Page>, range: Range): void;
  write(machine: Machine, file: File<Page>, range: Range): void;
  flush(machine: Machine, file: File<Page>): void;
  io(machine: Machine): void;
}

/** A command without arguments. */
export function bareCommand<Machine>(
  name: string,
  action: (machine: Machine) => void,
): Command<Machine> {
  return { usage: name, parse: () => action };
}

export function newFileCommand<Page extends Frame>(
  name: string,
  tmpfs: boolean,
): Command<System<Page>> {
  return {
    usage: `${name} NAME SIZE`,
    parse(words) {
      const file = words.name('NAME');
      const size = words.pages('SIZE', 1, LIMITS.pages);
      words.plan.addFile(file, size);
      return (machine) => {
        checkUnused(machine.files, file);
        machine.files.set(file, new File(file, size, tmpfs));
      };
    },
  };
}

/** A command whose only argument is a file. */
export function fileCommand<Page extends Frame, Machine extends System<Page>>(
  name: string,
  action: (machine: Machine, file: File<Page>) => void,
): Command<Machine> {
  return {
    usage: `${name} FILE`,
    parse(words) {
      const file = words.file();
      words.plan.spend(file.size);
      return (machine) => action(machine, findFile(machine, file.name));
    },
  };
}

/** A command whose only arguments are a process and one of its regions. */
export function regionCommand<
  Page extends Frame,
  Area extends Region<Page>,
  Machine extends System<Page, Area>,
>(
  name: string,
  action: (machine: Machine, region: Area) => void,
  { unmaps = false } = {},
): Command<Machine> {
  return {
    usage: `${name} PROCESS REGION`,
    parse(words) {
      const process = words.process();
      const region = words.region(process);
      words.plan.spend(region.size);
      if (unmaps) words.plan.removeRegion(process, region.name);
      return (machine) =>
        action(machine, findRegion(machine, process.name, region.name));
    },
  };
}

export function commonCommands<
  Page extends Frame,
  Area extends Region<Page>,
  Machine extends System<Page, Area>,
>(kernel: Syscalls<Machine, Page, Area>): Commands<Machine> {
  const spawn = (machine: Machine, name: string): Process<Page, Area> => {
    checkUnused(machine.processes, name);
    const process = new Process<Page, Area>(name);
    machine.processes.set(name, process);
    scriptState(machine).started.add(name);
    return process;
  };

  const accessCommand = (access: Access): Command<Machine> => ({
    usage: `${access} PROCESS REGION RANGE`,
    parse(words) {
      const process = words.process();
      const { name: label, size } = words.region(process);
      const range = words.range();
      checkRange({ name: `${process.name}.${label}`, size }, range);
      return {
        length: range.last - range.first + 1,
        run(machine, from, to) {
          const region = findRegion(machine, process.name, label);
          checkAccess(region, range, access);
          for (
            let at = from;
            at < to && machine.processes.has(process.name);
            at++
          ) {
            kernel.access(machine, region, range.first + at, access);
          }
        },
      };
    },
  });

  const transferCommand = (call: 'read' | 'write'): Command<Machine> => ({
    usage: `${call} FILE RANGE`,
    parse(words) {
      const file = words.file();
      const range = words.range();
      checkRange(file, range);
      words.plan.spend(range.last - range.first + 1);
      return (machine) =>
        kernel[call](machine, findFile(machine, file.name), range);
    },
  });

  return {
    file: newFileCommand<Page>('file', false),
    spawn: {
      usage: 'spawn PROCESS',
      parse(words) {
        const name = words.name('PROCESS');
        words.plan.addProcess(name);
        return (machine) => void spawn(machine, name);
      },
    },
    fork: {
      usage: 'fork PROCESS CHILD',
      parse(words) {
        const parent = words.process();
        const child = words.name('CHILD');
        words.plan.addProcess(child, parent);
        return (machine) => {
          // If the parent has been killed, the child's commands are skipped too.
          scriptState(machine).started.add(child);
          const process = findProcess(machine, parent.name);
          kernel.fork(machine, process, spawn(machine, child));
        };
      },
    },
    exit: {
      usage: 'exit PROCESS',
      parse(words) {
        const process = words.process();
        words.plan.removeProcess(process);
        return (machine) => {
          kernel.exit(machine, findProcess(machine, process.name));
          scriptState(machine).started.delete(process.name);
        };
      },
    },
    mmap: {
      usage: 'mmap PROCESS REGION (anon SIZE | shared|private|exec FILE)',
      parse(words) {
        const owner = words.process();
        const label = words.name('REGION');
        const kind = words.choice('KIND', ['anon', 'shared', 'private', 'exec']);
        const mapped = kind === 'anon' ? undefined : words.file();
        const size = mapped?.size ?? words.pages('SIZE', 1, LIMITS.pages);
        words.plan.addRegion(owner, label, size);
        return (machine) => {
          const process = findProcess(machine, owner.name);
          checkUnused(process.regions, label);
          const file = mapped && findFile(machine, mapped.name);
          kernel.mmap(machine, process, { label, kind, size, file });
        };
      },
    },
    munmap: regionCommand<Page, Area, Machine>('munmap', kernel.munmap, {
      unmaps: true,
    }),
    load: accessCommand('load'),
    store: accessCommand('store'),
    read: transferCommand('read'),
    write: transferCommand('write'),
    flush: fileCommand<Page, Machine>('flush', kernel.flush),
    io: bareCommand('io', kernel.io),
  };
}
