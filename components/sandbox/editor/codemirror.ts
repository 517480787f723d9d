/** The editor itself. It is large, so only `Editor.svelte` imports it, and on demand. */

import { autocompletion, type CompletionSource } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, toggleComment } from '@codemirror/commands';
import { linter, setDiagnostics } from '@codemirror/lint';
import { EditorState, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, keymap, lineNumbers } from '@codemirror/view';
import type { Usages } from '../run/view.ts';
import { offersAfter } from './completions.ts';
import { highlighting } from './highlighting.ts';

export interface Host {
  label: string;
  /** CodeMirror's own words, by their English. */
  phrases: Record<string, string>;
  usages(): Usages;
  about(command: string): string;
  onchange(script: string): void;
  onrun(): void;
}

export interface Mistake {
  line: number;
  message: string;
  /** The wrong word, if one is to blame. */
  word?: string;
}

export interface Editor {
  setScript(script: string): void;
  /** Lights the line that is running, or none for 0. */
  setLine(line: number): void;
  setMistake(mistake: Mistake | undefined): void;
  goTo(line: number): void;
  focus(anchor: number, head: number): void;
  destroy(): void;
}

const runningLine = StateEffect.define<number>();
const lit = Decoration.line({ class: 'running' });
const litLine = StateField.define({
  create: () => Decoration.none,
  update(lines, { effects, state, docChanged }) {
    const line = effects.find((effect) => effect.is(runningLine))?.value;
    if (line === undefined) return docChanged ? Decoration.none : lines;
    return Decoration.set(line > 0 ? lit.range(state.doc.line(line).from) : []);
  },
  provide: (field) => EditorView.decorations.from(field),
});

function completionSource(host: Host): CompletionSource {
  return (context) => {
    const word = context.matchBefore(/[^\s=]*/);
    const line = context.state.doc.lineAt(context.pos);
    if (!word) return null;
    const before = context.state.sliceDoc(line.from, word.from);
    const offers = offersAfter(before, context.state.sliceDoc(0, line.from), host.usages());
    // Enter must still end a line that is complete, so nothing optional pops up unasked.
    const isOptional = ['command', 'option'].includes(offers[0]?.kind);
    const isWhole = offers.some(({ label }) => label === word.text);
    if (!context.explicit && (isWhole || (word.text === '' && isOptional))) return null;
    const options = offers.map(({ label, kind }) => ({
      label,
      ...(kind === 'command' && { info: `${host.about(label)}\n${host.usages()[label]}` }),
    }));
    return { from: word.from, options };
  };
}

export function createEditor(parent: Element, script: string, host: Host): Editor {
  const view = new EditorView({
    parent,
    doc: script,
    extensions: [
      lineNumbers(),
      history(),
      highlighting,
      litLine,
      // Added later, its styles would make the browser restyle the whole page a second time.
      linter(null),
      autocompletion({ override: [completionSource(host)], icons: false }),
      keymap.of([
        { key: 'Mod-Enter', run: () => (host.onrun(), true) },
        { key: 'Mod-/', run: toggleComment },
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      EditorState.phrases.of(host.phrases),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': host.label, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) host.onchange(state.doc.toString());
      }),
    ],
  });
  const lineAt = (line: number) => view.state.doc.line(Math.min(line, view.state.doc.lines));

  /** Scrolls the editor alone: CodeMirror's own way would move the page as well. */
  function reveal(line: number): void {
    const { top, bottom } = view.lineBlockAt(lineAt(line).from);
    const { scrollTop, clientHeight } = view.scrollDOM;
    if (top >= scrollTop && bottom + 8 <= scrollTop + clientHeight) return;
    view.scrollDOM.scrollTop = top - clientHeight / 2;
  }

  return {
    setScript(next) {
      const { doc } = view.state;
      if (next !== doc.toString())
        view.dispatch({ changes: { from: 0, to: doc.length, insert: next } });
      // Asking forces a measurement, without which the line numbers jump a frame later.
      view.lineBlockAtHeight(0);
    },
    setLine(line) {
      view.dispatch({ effects: runningLine.of(line && lineAt(line).number) });
      if (line > 0 && !view.hasFocus) reveal(line);
    },
    setMistake(mistake) {
      const diagnostics = [mistake ?? []].flat().map(({ line, message, word }) => {
        const { from, to, text } = lineAt(line);
        const at = word ? text.lastIndexOf(word, text.includes('#') ? text.indexOf('#') : to) : -1;
        const place =
          word && at >= 0 ? { from: from + at, to: from + at + word.length } : { from, to };
        if (!view.hasFocus) reveal(line);
        return { ...place, message, severity: 'error' as const };
      });
      view.dispatch(setDiagnostics(view.state, diagnostics));
    },
    goTo(line) {
      view.dispatch({ selection: { anchor: lineAt(line).to }, scrollIntoView: true });
      view.focus();
    },
    focus(anchor, head) {
      view.dispatch({ selection: { anchor, head } });
      view.focus();
    },
    destroy: () => view.destroy(),
  };
}
