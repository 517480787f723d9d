<script lang="ts">
  import { commentedScript } from '@reclaim-book/engine/proc/format';
  import { PROC_LIMITS, type Source } from '@reclaim-book/engine/proc/input';
  import { mirrorOf } from '@reclaim-book/engine/proc/mirror';
  import { ScenarioError } from '@reclaim-book/engine/scenario/error';
  import { describeError } from '../../../src/input/describe-error.ts';
  import { readTextFile } from '../../../src/input/read-file.ts';
  import FileButton from '../../controls/FileButton.svelte';
  import Param from '../../controls/Param.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import { sandboxLink } from '../../player/sandbox-link.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import Text from '../../views/Text.svelte';
  import { freshName, PARAMS, readSources, type Example } from './model.ts';
  import Report from './Report.svelte';

  const props: WidgetProps & { examples: Record<Example, string>; book: string } = $props();
  const { params, say, t } = new WidgetState(() => props, PARAMS);
  const id = $props.id();

  let pasted = $state('');
  let files = $state.raw<Source[]>([]);
  let unreadable = $state.raw<string[]>([]);
  const own = $derived([
    ...files,
    ...(pasted.trim() === '' ? [] : [{ name: say('pasted'), text: pasted }]),
  ]);
  const example = $derived({ name: params.example, text: props.examples[params.example] });
  const { report, refusals } = $derived(readSources(own.length > 0 ? own : [example]));
  const mirror = $derived(report && mirrorOf(report));

  const refusal = (source: string, error: ScenarioError): string =>
    say('refusal', { source, line: String(error.line), cause: describeError(t, error) });
  const problems = $derived([...unreadable, ...refusals.map((one) => refusal(one.source, one))]);

  async function open(chosen: File[]): Promise<void> {
    unreadable = [];
    for (const file of chosen) {
      try {
        const text = await readTextFile(file, 2 * PROC_LIMITS.length);
        const taken = files.map(({ name }) => name);
        files = [...files, { name: freshName(file.name, taken), text }];
      } catch (error) {
        if (!(error instanceof ScenarioError)) throw error;
        unreadable = [...unreadable, refusal(file.name, error)];
      }
    }
  }

  const hasFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes('Files');

  function dropped(event: DragEvent): void {
    if (!hasFiles(event)) return;
    event.preventDefault();
    void open([...(event.dataTransfer?.files ?? [])]);
  }
</script>

<!-- A file that misses the box would otherwise replace the page, and what was pasted with it. -->
<svelte:window ondragover={(event) => hasFiles(event) && event.preventDefault()} ondrop={dropped} />

<Widget>
  <div class="input no-print">
    <label for={id}><Text text={say('paste')} /></label>
    <textarea {id} rows="4" wrap="off" spellcheck="false" autocomplete="off" bind:value={pasted}
    ></textarea>
    <div class="files">
      <FileButton label={say('open')} multiple onfiles={open} />
      {#each files as file (file.name)}
        <button
          type="button"
          class="button"
          aria-label={say('remove', { name: file.name })}
          onclick={() => (files = files.filter((other) => other !== file))}
        >
          <code>{file.name}</code> ×
        </button>
      {/each}
      {#if own.length > 0}
        <button
          type="button"
          class="link"
          onclick={() => ([pasted, files, unreadable] = ['', [], []])}
        >
          {say('clear')}
        </button>
      {/if}
    </div>
    <div role="alert">
      {#each problems as problem, at (at)}<p class="notice bad">{problem}</p>{/each}
    </div>
    {#if own.length === 0}
      <Param name="example" />
      <details>
        <summary>{say('raw')}</summary>
        <textarea rows="12" wrap="off" readonly aria-label={say('raw')} value={example.text}
        ></textarea>
      </details>
    {/if}
  </div>

  {#if report}<Report {report} book={props.book} locale={props.catalog.locale} />{/if}

  {#if mirror}
    <div class="mirror no-print">
      <a class="button primary" href={sandboxLink(commentedScript(mirror, t))} target="_top">
        {say('mirror')}
      </a>
      <p>{t('proc.unmirrored')}</p>
      <ul>
        {#each mirror.unmirrored as code (code)}
          <li><Text text={t(`proc.unmirrored.${code}`, { divisor: mirror.divisor })} /></li>
        {/each}
      </ul>
    </div>
  {/if}
</Widget>

<style>
  .input {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.4rem;
    padding: 0.6rem 0.75rem 0.7rem;
    border-radius: var(--radius);
    background: var(--paper-sunken);
  }

  textarea {
    width: 100%;
    font: 0.8125rem / 1.4 var(--font-mono);
    resize: vertical;
  }

  label,
  summary,
  .mirror :is(p, ul) {
    color: var(--ink-soft);
    font-size: 0.875rem;
  }

  summary {
    padding-block: 0.3rem;
    cursor: pointer;
  }

  .files {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4rem 0.6rem;
  }

  .notice {
    overflow-wrap: anywhere;
  }

  .mirror p {
    margin-top: 0.5rem;
  }

  ul {
    margin: 0;
    padding-inline-start: 1.2rem;
  }
</style>
