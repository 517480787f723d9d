// The commands of a machine with finite memory and a clock. As with the common
// commands, the syntax is here and the kernel supplies what they do.

import type { Frame } from '../core/frame.ts';
import type { Process, Region } from '../core/process.ts';
import type { System } from '../core/system.ts';
import type { Syscalls } from './common-commands.ts';
import { kernelMemoryCommands, type KernelMemory } from './kernel-memory.ts';
import type { Command, Commands } from './kernel.ts';
import { findProcess } from './lookup.ts';
import { sysctlCommand, type Sysctls } from './sysctl.ts';
import { workloadCommands } from './workloads.ts';

/** A kernel that leaves out an optional hook lacks the command that needs it. */
export interface MachineHooks<Machine, Page extends Frame, Area>
  extends Syscalls<Machine, Page, Area>, KernelMemory<Machine, Page> {
  readonly sysctls: Sysctls<Machine>;
  setOomScoreAdj?(
    machine: Machine,
    process: Process<Page, Area>,
    adj: number,
  ): void;
  /** Bit 0 of `mask` is the page cache, and bit 1 the slab caches. */
  dropCaches?(machine: Machine, mask: number): void;
}

export function wholeMachineCommands<
  Page extends Frame,
  Area extends Region<Page>,
  Machine extends System<Page, Area>,
>(kernel: MachineHooks<Machine, Page, Area>): Commands<Machine> {
  const { setOomScoreAdj, dropCaches } = kernel;
  const sysctls = { ...kernel.sysctls };
  if (dropCaches) sysctls.drop_caches = { min: 1, max: 3, set: dropCaches };

  const commands: Record<string, Command<Machine>> = {
    ...workloadCommands(kernel),
    sysctl: sysctlCommand(sysctls),
    sleep: {
      usage: 'sleep TIME',
      parse(words) {
        const time = words.duration('TIME');
        words.plan.spend(time / 1000);
        return (machine) => kernel.sleep(machine, time);
      },
    },
    sync: {
      usage: 'sync',
      parse(words) {
        words.plan.spend(words.plan.pages);
        return (machine) => {
          // A flush passes over a page that is being written, so let those finish.
          kernel.io(machine);
          for (const file of machine.files.values()) kernel.flush(machine, file);
          kernel.io(machine);
        };
      },
    },
    ...kernelMemoryCommands(kernel),
  };

  if (setOomScoreAdj) {
    commands.oom_score_adj = {
      usage: 'oom_score_adj PROCESS N',
      parse(words) {
        const { name } = words.process();
        const adj = words.integer('N', -1000, 1000);
        return (machine) =>
          setOomScoreAdj(machine, findProcess(machine, name), adj);
      },
    };
  }

  if (dropCaches) {
    commands.drop_caches = {
      usage: 'drop_caches [1|2|3]',
      parse(words) {
        const mask = words.integer('N', 1, 3, 3);
        words.plan.spend(words.plan.pages);
        return (machine) => dropCaches(machine, mask);
      },
    };
  }
  return commands;
}
