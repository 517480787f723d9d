<!-- Takes a batch of result files, and grades them here in the browser. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { BOM, reportCsv } from '../../../src/course/homework/csv.ts';
  import { gradeFiles, type Report } from '../../../src/course/homework/grade.ts';
  import type { Catalog } from '../../../src/strings/translate.ts';
  import '../../controls/controls.css';
  import { provideText } from '../../views/text.ts';
  import { download, readText } from '../files.ts';
  import Grades from './Grades.svelte';
  import './homework.css';
  import { describeFailure } from './load.ts';

  const props: { catalog: Catalog; titles: Record<string, string> } = $props();
  const t = provideText(untrack(() => props.catalog));

  let ready = $state(false);
  let files: File[] = [];
  let report = $state.raw<Report>();
  let news = $state('');
  let busy = $state(false);
  let picker: HTMLInputElement;
  onMount(() => void (ready = true));

  /** More exercises than this do not fit in the reading column. */
  const MOST_NARROW = 12;
  const isWide = $derived(
    report?.sheets.some(({ assignment }) => assignment.exercises.length > MOST_NARROW),
  );

  const isSame = (a: File, b: File) =>
    a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;

  async function add(more: FileList | null | undefined): Promise<void> {
    if (busy || !more?.length) return;
    files = [...files, ...[...more].filter((one) => !files.some((old) => isSame(old, one)))];
    picker.value = '';
    busy = true;
    news = t('homework.grading');
    try {
      report = await gradeFiles(
        files.map((file) => ({ name: file.name, text: () => readText(file) })),
      );
      const bad = report.rejected.length;
      news = t('homework.graded', { count: files.length - bad });
      if (bad > 0) news += ` ${t('homework.rejected', { count: bad })}`;
    } catch (error) {
      news = describeFailure(t, error);
    }
    busy = false;
  }

  function drop(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') add(event.dataTransfer.files);
  }

  function clear(): void {
    files = [];
    report = undefined;
    news = '';
  }
</script>

<!-- A drop that missed the box would make the browser leave the page. -->
<svelte:window ondragover={drop} ondrop={drop} />

<div class={['homework kit not-content', { wide: isWide }]}>
  <div class="drop no-print">
    <p>{t('homework.drop')}</p>
    <button
      class="button primary"
      disabled={!ready}
      aria-disabled={busy}
      onclick={() => picker.click()}
    >
      {t('homework.choose')}
    </button>
    <input type="file" multiple hidden bind:this={picker} onchange={() => add(picker.files)} />
  </div>
  <p role="status">{news}</p>
  {#if report}
    {@const { sheets, rejected } = report}
    {#if rejected.length > 0}
      <ul class="notice bad" data-rejected>
        {#each rejected as { file, error }, index (index)}
          <li><b>{file}</b>: {describeFailure(t, error)}</li>
        {/each}
      </ul>
    {/if}
    {#if sheets.length > 1}<p class="notice warn">
        {t('homework.several', { count: sheets.length })}
      </p>{/if}
    {#each sheets as sheet (sheet)}<Grades {sheet} titles={props.titles} />{/each}
    <p class="row no-print">
      {#if sheets.length > 0}
        <button
          class="button primary"
          onclick={() => download('reclaim-grades.csv', BOM + reportCsv(sheets), 'text/csv')}
        >
          {t('homework.csv')}
        </button>
      {/if}
      <button class="button" onclick={clear}>{t('homework.clear')}</button>
    </p>
  {/if}
</div>

<style>
  .homework {
    margin-top: 1rem;
  }

  .drop {
    display: grid;
    justify-items: center;
    gap: 0.75rem;
    padding: 1.5rem 1rem;
    border: 2px dashed var(--rule-strong);
    border-radius: var(--radius);
    text-align: center;
  }

  ul {
    margin: 0;
    list-style: none;
  }
</style>
