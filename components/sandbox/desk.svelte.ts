/** The text in the editor: where it came from, and keeping it safe. */

import { ScenarioError } from '@reclaim-book/engine/scenario/error';
import { LIMITS } from '@reclaim-book/engine/scenario/limits';
import { LINE_BREAK } from '@reclaim-book/engine/scenario/lines';
import { describeError } from '../../src/input/describe-error.ts';
import { readTextFile } from '../../src/input/read-file.ts';
import type { Translator } from '../../src/strings/translate.ts';
import { EXAMPLES } from './examples.ts';
import { LONGEST_LINK, readLink } from './link.ts';
import type { Runner, Start } from './runner.svelte.ts';
import { Shelf } from './shelf.ts';

export interface Notice {
  text: string;
  tone?: 'good' | 'warn' | 'bad';
  action?: { label: string; act(): void };
}

/** A pause in typing, after which the script runs. */
const PAUSE_MS = 500;

export class Desk {
  script: string;
  /** What it is saved and downloaded as. */
  name = $state('');
  saved = $state.raw<string[]>([]);
  notice = $state.raw<Notice>();
  #shelf: Shelf | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #runner: Runner;
  readonly #t: Translator;

  constructor(runner: Runner, t: Translator) {
    this.script = $state(runner.shown.script);
    this.#runner = runner;
    this.#t = t;
  }

  /** In the browser: opens the address's link if it has a good one, and else the draft. */
  begin(): void {
    this.refresh();
    if (!this.openLink()) this.#resumeDraft();
  }

  refresh(): void {
    this.saved = this.#store((shelf) => shelf.names()) ?? [];
  }

  openLink(): boolean {
    const link = readLink(location.hash);
    if (!link) return false;
    if ('refused' in link) {
      const text = this.#t(`sandbox.link.${link.refused}`, { limit: LONGEST_LINK });
      this.notice = { text, tone: 'bad' };
      return false;
    }
    const act = (): void => {
      this.notice = undefined;
      this.#forgetLink();
      this.#resumeDraft();
    };
    const action = { label: this.#t('sandbox.backToDraft'), act };
    const hasDraft = this.#store((shelf) => (shelf.leaveDraft(), shelf.hasDraft));
    this.notice = hasDraft ? { text: this.#t('sandbox.link.opened'), action } : undefined;
    this.name = '';
    this.#runner.follow(undefined);
    this.#show(link.script, { ...link, force: true });
    return true;
  }

  /** The reader's own change, by typing or with a button. */
  edit(script: string, pause = PAUSE_MS): void {
    if (script === this.script) return;
    this.script = script;
    this.#keep(true);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#runner.submit(script), pause);
  }

  /** The script for a button to change. An empty one gets a machine first. */
  get base(): string {
    return this.script.trim() === '' ? `${EXAMPLES.empty}\n` : this.script;
  }

  append(lines: string): void {
    this.edit(`${this.base.trimEnd()}\n${lines}\n`, 0);
  }

  /** A change that is too slight to be worth saving by itself, such as another kernel. */
  adjust(script: string): void {
    this.#show(script, { force: this.#runner.shown.script === this.script });
    this.#keep(false);
  }

  run(): void {
    this.#show(this.script, { force: true });
  }

  /** Opens an example, a file or a saved scenario. */
  open(script: string, name: string, start: Start = {}): void {
    this.notice = undefined;
    this.name = name;
    this.#store((shelf) => shelf.leaveDraft());
    this.#runner.follow(undefined);
    this.#show(script, start);
    this.#keep(false);
  }

  async openFile(file: File): Promise<void> {
    try {
      const script = await readTextFile(file, LIMITS.scriptBytes);
      this.open(script, file.name.replace(/\.\w+$/, ''));
    } catch (error) {
      if (!(error instanceof ScenarioError)) throw error;
      const cause = describeError(this.#t, error);
      this.notice = { text: this.#t('sandbox.badFile', { name: file.name, cause }), tone: 'bad' };
    }
  }

  openSaved(name: string): void {
    const script = this.#store((shelf) => shelf.load(name));
    if (script !== undefined) this.open(script, name);
    this.refresh();
  }

  save(): void {
    this.#store((shelf) => {
      const numbered = (number: number): string => this.#t('sandbox.untitled', { number });
      const name = (this.name = this.name.trim() || shelf.freeName(numbered));
      const earlier = shelf.load(name);
      shelf.save(name, this.script);
      if (earlier === undefined || earlier === this.script) {
        this.notice = { text: this.#t('sandbox.savedAs', { name }), tone: 'good' };
      } else this.#offerUndo('sandbox.replaced', name, earlier);
    }, true);
    this.refresh();
  }

  remove(name: string): void {
    this.#store((shelf) => {
      const earlier = shelf.load(name) ?? '';
      shelf.remove(name);
      this.#offerUndo('sandbox.removed', name, earlier);
    });
    this.refresh();
  }

  #offerUndo(key: string, name: string, earlier: string): void {
    const act = (): void => {
      this.notice = undefined;
      this.#store((shelf) => (shelf.remove(name), shelf.save(name, earlier)));
      this.refresh();
    };
    this.notice = { text: this.#t(key, { name }), action: { label: this.#t('sandbox.undo'), act } };
  }

  #show(script: string, start: Start): void {
    clearTimeout(this.#timer);
    // The editor and the engine must count lines alike.
    this.script = script.split(LINE_BREAK).join('\n');
    void this.#runner.submit(this.script, start);
  }

  #resumeDraft(): void {
    const draft = this.#store((shelf) => shelf.takeDraft());
    const { script, view } = this.#runner.shown;
    this.#show(draft ?? script, draft === undefined ? { step: view.step } : {});
  }

  #keep(typed: boolean): void {
    const numbered = (number: number): string => this.#t('sandbox.earlierDraft', { number });
    this.#forgetLink();
    const name = this.#store((shelf) => shelf.keepDraft(this.script, typed, numbered), true);
    if (!name) return;
    this.notice = { text: this.#t('sandbox.shelved', { name }) };
    this.refresh();
  }

  /** A reload should now bring back the draft, and not the link. */
  #forgetLink(): void {
    if (!readLink(location.hash)) return;
    history.replaceState(history.state, '', location.pathname + location.search);
    this.notice = undefined;
  }

  /** Storage may be full or switched off. The reader is told once it would lose something. */
  #store<T>(use: (shelf: Shelf) => T, writes = false): T | undefined {
    try {
      return use((this.#shelf ??= new Shelf(localStorage)));
    } catch {
      if (writes) this.notice = { text: this.#t('sandbox.noStorage'), tone: 'warn' };
      return undefined;
    }
  }
}
