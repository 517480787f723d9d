<!-- The editor, the Run button, and what came of the script. -->
<script lang="ts">
  import { describeError } from '../../src/input/describe-error.ts';
  import { useText } from '../views/text.ts';
  import type { Desk } from './desk.svelte.ts';
  import Editor from './editor/Editor.svelte';
  import Progress from './Progress.svelte';
  import type { Runner } from './runner.svelte.ts';
  import { timeText } from './telling.ts';

  const { desk, runner }: { desk: Desk; runner: Runner } = $props();
  const t = useText();
  let editor: Editor;
  const { shown } = $derived(runner);
  const job = $derived(runner.job?.name === 'run' ? runner.job : undefined);
  const verdict = $derived(runner.verdict?.script === desk.script ? runner.verdict : undefined);
  const isShown = $derived(shown.script === desk.script);
  const mistake = $derived.by(() => {
    if (!verdict?.fault) return undefined;
    const { line, values } = verdict.fault;
    const word = values.word ?? values.option ?? values.name;
    return { line, message: describeError(t, verdict.fault), word: word?.toString() };
  });

  const status = $derived.by(() => {
    const { end, finished } = shown.summary;
    if (verdict?.crash) return t('sandbox.crashed', { cause: verdict.crash });
    if (verdict?.waits) return t('sandbox.waits');
    if (!isShown) return '';
    if (!finished) return t('sandbox.stopped', { count: end.step });
    const ran = t('sandbox.ran', { count: end.commands, version: shown.version });
    return end.time > 0 ? t('sandbox.ranFor', { ran, time: timeText(t, end.time) }) : ran;
  });
</script>

<Editor
  bind:this={editor}
  script={desk.script}
  usages={runner.usages}
  line={isShown ? shown.view.line : 0}
  {mistake}
  onchange={(script) => desk.edit(script)}
  onrun={() => desk.run()}
/>
<div class="row no-print">
  <button
    type="button"
    class={['button', { primary: !job && (verdict?.waits || verdict?.crash) }]}
    onclick={() => (job ? runner.stop(desk.script) : desk.run())}
  >
    {t(job ? 'sandbox.cancel' : 'sandbox.run')}
  </button>
  {#if job}<Progress {job} />{/if}
  <p role="status" class:bad={mistake || verdict?.crash} class:unseen={job} data-status>
    {#if mistake}
      <button type="button" class="link" onclick={() => editor.goTo(mistake.line)}>
        {t('sandbox.atLine', { line: String(mistake.line) })}
      </button>
      {mistake.message}
    {:else if !job}
      {status}
    {/if}
  </p>
</div>

<style>
  .row {
    display: flex;
    align-items: start;
    gap: 0.75rem;
    min-height: 3.75rem;
    padding-top: 0.5rem;
  }

  .button {
    flex: none;
    min-width: 4.75rem;
  }

  p {
    flex: 1;
    min-width: 0;
    color: var(--ink-soft);
    font-size: 0.875rem;
    overflow-wrap: anywhere;
  }

  .bad {
    color: var(--bad);
  }

  p .link {
    min-height: 0;
    color: inherit;
    text-decoration: underline;
  }
</style>
