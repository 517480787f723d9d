/** The run on the screen: hands scripts to a worker, and keeps the reader's place. */

import { ScenarioError } from '@reclaim-book/engine/scenario/error';
import type { Position } from '@reclaim-book/engine/scenario/long-timeline';
import { namedKernel } from '@reclaim-book/engine/scenario/machine-line';
import { suggest } from '@reclaim-book/engine/scenario/suggest';
import { DEFAULT_VERSION } from '@reclaim-book/engine/scenario/kernel';
import { KERNEL_VERSIONS, type KernelVersion } from '../../src/course/kernels.ts';
import type { Pack } from './pack.ts';
import { fetchPack } from './packs.ts';
import { Remote } from './run/remote.ts';
import type { Story } from './run/story.ts';
import type { Fault, Outline, Stride, Summary, Usages, View } from './run/view.ts';

export interface Job {
  name: 'run' | 'follow' | 'transcript';
  progress: number;
}

/** A run, as the build made it for the page's first state or as a worker did. */
export interface Shown {
  script: string;
  version: KernelVersion;
  summary: Summary;
  view: View;
}

/** The first example, as the build ran it. */
export interface First extends Shown {
  usages: Usages;
  outline?: Outline;
}

export interface Start {
  /** Run it however long it is. */
  force?: boolean;
  step?: number;
  /** Without a step, open after this many commands. */
  commands?: number;
  page?: string;
}

/** A script with more work than this waits for the Run button. It takes under a second. */
const RUNS_BY_ITSELF = 300_000;
/** How long a worker gets to stop by itself, before it is ended and its run lost. */
const PATIENCE_MS = 2000;
const JOBS: Job['name'][] = ['run', 'follow', 'transcript'];

/** What the machine line asks for, which may be no kernel at all. */
export function askedKernel(script: string): string {
  try {
    return namedKernel(script) ?? DEFAULT_VERSION;
  } catch (error) {
    if (error instanceof ScenarioError) return DEFAULT_VERSION;
    throw error;
  }
}

export class Runner {
  shown: Shown;
  /** Whether a worker holds the run that is shown, and so can step through it. */
  live = $state(false);
  /** False while the run that is shown is the build's, which the reader may never have asked for. */
  hasRun = $state(false);
  pack = $state.raw<Pack>();
  usages = $state.raw<Usages>({});
  /** Of the last script that could be read. */
  outline = $state.raw<Outline>();
  /** What came of the script last handed in. */
  verdict = $state.raw<{ script: string; fault?: Fault; waits?: boolean; crash?: string }>();
  job = $state.raw<Job>();
  stride = $state<Stride>('commands');
  playing = $state(false);
  seeking = $state(false);
  followed = $state<string>();
  story = $state.raw<Story>();
  /** Where the reader has asked to be, while the worker is getting there. */
  #wanted = $state.raw<{ measure: keyof Position; value: number }>();
  #remote: Remote | undefined;
  #submissions = 0;
  readonly #locale: string;

  constructor({ usages, outline, ...shown }: First, locale: string) {
    this.shown = $state.raw(shown);
    this.usages = usages;
    this.outline = outline;
    this.#locale = locale;
  }

  get last(): number {
    return this.shown.summary.end[this.stride];
  }

  get index(): number {
    const wanted = this.#wanted;
    return wanted?.measure === this.stride ? wanted.value : this.shown.view[this.stride];
  }

  get atEnd(): boolean {
    return this.index === this.last;
  }

  async submit(
    script: string,
    { force, step, commands, page = this.followed }: Start = {},
  ): Promise<void> {
    const submission = ++this.#submissions;
    const isCurrent = (): boolean => submission === this.#submissions;
    const asked = askedKernel(script);
    const version = KERNEL_VERSIONS.find((known) => known === asked) ?? DEFAULT_VERSION;
    this.playing = false;
    try {
      if (this.#remote?.version !== version || this.#remote.isBusyWith(...JOBS)) this.close();
      const remote = (this.#remote ??= new Remote(version));
      const [{ usages, outline, fault }, pack] = await Promise.all([
        remote.call('read', [script]),
        fetchPack(this.#locale, version),
      ]);
      if (!isCurrent()) return;
      // The worker knows only its own kernel.
      if (fault?.values.what === 'kernel=') {
        fault.values = { ...fault.values, choices: KERNEL_VERSIONS.join(', ') };
        fault.suggestion = suggest(asked, KERNEL_VERSIONS);
      }
      this.usages = usages;
      this.outline = outline ?? this.outline;
      const waits = !force && outline && outline.work > RUNS_BY_ITSELF;
      if (fault || waits) return void (this.verdict = { script, fault, waits });

      this.live = false;
      const summary = await this.#perform('run', (report) => remote.call('run', [], report));
      const measure = step === undefined && commands !== undefined ? 'commands' : 'step';
      const view = await remote.call('look', [measure, step ?? commands ?? Infinity]);
      if (!isCurrent()) return;
      if (view.id !== 'done' && view.id !== 'start') this.stride = 'step';
      this.shown = { script, version, summary, view };
      this.verdict = { script, fault: summary.fault };
      [this.pack, this.live, this.hasRun] = [pack, true, true];
      if (this.stride === 'commands') this.seek(view.commands);
      this.follow(page);
    } catch (error) {
      if (isCurrent()) this.#crash(error, script);
    }
  }

  seek(index: number): void {
    void this.#moveTo(this.stride, Math.max(0, Math.min(index, this.last)));
  }

  /** Seeks on the reader's behalf, which ends any playing. */
  go(index: number): void {
    this.playing = false;
    this.seek(index);
  }

  /** Goes to a kernel line, or to the first one at a time. */
  jump(measure: 'step' | 'time', value: number): void {
    this.playing = false;
    this.stride = 'step';
    void this.#moveTo(measure, value);
  }

  /** In mid-command, stepping by command carries on from that command's end. */
  setStride(stride: Stride): void {
    const { id, commands } = this.shown.view;
    this.stride = stride;
    if (stride === 'commands') this.go(id === 'done' || id === 'start' ? commands : commands + 1);
  }

  follow(page: string | undefined): void {
    const remote = this.#remote;
    this.followed = page;
    this.story = undefined;
    remote?.stop('follow');
    if (!page || !remote || !this.live) return;
    this.#perform('follow', (report) => remote.call('follow', [page], report)).then(
      (story) => {
        if (this.followed === page && story) this.story = story;
      },
      (error) => this.#crash(error),
    );
  }

  async export(what: 'transcript' | 'csv'): Promise<string | undefined> {
    const remote = this.#remote;
    if (!remote || !this.live) return undefined;
    try {
      return await this.#perform('transcript', (report) => remote.call(what, [], report));
    } catch (error) {
      return void this.#crash(error);
    }
  }

  /** A run that is stopped keeps the steps that it has taken. */
  stop(script: string): void {
    const remote = this.#remote;
    if (this.job?.name === 'follow') this.followed = undefined;
    remote?.stop('follow');
    const isStuck = remote?.stop('run', 'transcript');
    setTimeout(() => {
      if (!isStuck?.()) return;
      this.close();
      this.verdict = { script, waits: true };
    }, PATIENCE_MS);
  }

  close(): void {
    this.#remote?.close();
    this.#remote = this.job = this.#wanted = undefined;
    this.live = this.seeking = false;
  }

  async #perform<T>(
    name: Job['name'],
    call: (report: (progress: number) => void) => Promise<T>,
  ): Promise<T> {
    // A short job ends before it would be worth showing.
    const timer = setTimeout(() => this.#remote?.isBusyWith(name) && report(0), 200);
    const report = (progress: number): void => {
      clearTimeout(timer);
      this.job = { name, progress };
    };
    try {
      return await call(report);
    } finally {
      clearTimeout(timer);
      this.job = undefined;
    }
  }

  /** Only the latest wish is served, so that dragging the scrubber builds no queue. */
  async #moveTo(measure: keyof Position, value: number): Promise<void> {
    const remote = this.#remote;
    if (!remote || !this.live) return;
    this.#wanted = { measure, value };
    if (this.seeking) return;
    this.seeking = true;
    try {
      for (let wanted; (wanted = this.#wanted);) {
        const { summary } = this.shown;
        const view = await remote.call('look', [wanted.measure, wanted.value]);
        if (summary === this.shown.summary) this.shown = { ...this.shown, view };
        if (this.#wanted === wanted || !this.live) this.#wanted = undefined;
      }
    } catch (error) {
      this.#crash(error);
    }
    this.seeking = false;
  }

  #crash(error: unknown, script = this.verdict?.script ?? ''): void {
    this.close();
    this.verdict = { script, crash: String(error) };
  }
}
