<!-- The script. CodeMirror is slow to start, so it waits until it is reached for or has work. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { useText } from '../../views/text.ts';
  import type { Usages } from '../run/view.ts';
  import { commandAbout } from '../telling.ts';
  import type { Editor, Mistake } from './codemirror.ts';
  import Likeness from './Likeness.svelte';

  interface Props {
    script: string;
    usages: Usages;
    /** The line that is running, or 0. */
    line: number;
    mistake: Mistake | undefined;
    onchange: (script: string) => void;
    onrun: () => void;
  }

  const props: Props = $props();
  const t = useText();
  let box: HTMLElement;
  let field = $state<HTMLTextAreaElement>();
  let editor = $state.raw<Editor>();
  let loading: Promise<void> | undefined;
  const firstScript = untrack(() => props.script);
  const isFirst = $derived(props.script === firstScript);

  export const goTo = (line: number): void => void load().then(() => editor?.goTo(line));

  /** After a failed fetch, the text area carries on. */
  function load(): Promise<void> {
    return (loading ??= import('./codemirror.ts').then(takeOver, () => undefined));
  }

  function takeOver({ createEditor }: typeof import('./codemirror.ts')): void {
    editor = createEditor(box, props.script, {
      label: t('sandbox.script'),
      phrases: { Completions: t('sandbox.completions') },
      usages: () => props.usages,
      about: (command) => commandAbout(t, command),
      onchange: (script) => props.onchange(script),
      onrun: () => props.onrun(),
    });
    if (field === document.activeElement) editor.focus(field.selectionStart, field.selectionEnd);
  }

  onMount(() => () => editor?.destroy());

  $effect(() => {
    if (!isFirst || props.mistake) void load();
  });
  $effect(() => editor?.setScript(props.script));
  $effect(() => editor?.setLine(props.line));
  $effect(() => editor?.setMistake(props.mistake));
</script>

<div class="editor" bind:this={box}>
  {#if !editor}
    {#if isFirst}<Likeness script={props.script} line={props.line} />{/if}
    <textarea
      bind:this={field}
      class:veiled={isFirst}
      aria-label={t('sandbox.script')}
      spellcheck="false"
      autocapitalize="off"
      value={props.script}
      onpointermove={load}
      onfocus={load}
      oninput={(event) => props.onchange(event.currentTarget.value)}></textarea>
  {/if}
</div>

<style>
  .editor {
    --gutter: calc(2ch + 8px);
    position: relative;
    height: 19rem;
    min-height: 8rem;
    overflow: hidden;
    border: 1px solid var(--rule-strong);
    border-radius: var(--radius);
    background: var(--paper-raised);
    font: 0.8125rem / 1.55 var(--font-mono);
    resize: vertical;
  }

  .editor:focus-within {
    outline: 2px solid var(--accent);
  }

  /* iOS zooms in on smaller text. Growing it on focus would put the caret on the wrong line. */
  @supports (-webkit-touch-callout: none) {
    .editor {
      height: 24rem;
      font-size: 1rem;
    }
  }

  .editor textarea {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    padding: 4px 2px 4px calc(var(--gutter) + 6px);
    border: 0;
    outline: 0;
    font: inherit;
    resize: none;
  }

  .veiled:not(:focus) {
    opacity: 0;
  }

  .editor :global {
    .cm-editor {
      height: 100%;
      outline: 0;
    }

    .cm-scroller {
      font: inherit;
    }

    .cm-content {
      outline: 0;
      caret-color: var(--ink);
    }

    .cm-gutters {
      border: 0;
      background: var(--paper-sunken);
      color: var(--ink-soft);
    }

    .tok-comment {
      color: var(--code-comment);
    }

    .tok-keyword {
      color: var(--code-keyword);
      font-weight: 600;
    }

    .tok-propertyName {
      color: var(--code-function);
    }

    .tok-number {
      color: var(--code-string);
    }

    .running {
      background: var(--lit);
      box-shadow: inset 3px 0 var(--warn);
    }

    .cm-lintRange-error {
      background: var(--bad-wash);
      text-decoration: underline wavy var(--bad);
    }

    .cm-tooltip {
      max-width: min(22rem, 90vw);
      border: 1px solid var(--rule-strong);
      background: var(--paper-raised);
      color: var(--ink);
      white-space: pre-wrap;
    }

    .cm-tooltip-autocomplete ul {
      font: inherit;
    }

    .cm-tooltip-autocomplete ul li[aria-selected] {
      background: var(--accent);
      color: var(--on-accent);
    }
  }

  @media print {
    .editor {
      height: auto;
    }
  }
</style>
