<!-- An assignment for paper: its questions or, apart from them, their answer key. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { seedFor } from '../../../src/course/homework/assignment.ts';
  import { plainLine } from '../../../src/course/homework/format.ts';
  import type { Catalog } from '../../../src/strings/translate.ts';
  import '../../controls/controls.css';
  import { provideText } from '../../views/text.ts';
  import './homework.css';
  import { describeFailure, openAssignment, type Opened } from './load.ts';
  import PrintedExercise from './PrintedExercise.svelte';

  const props: { catalog: Catalog; isKey: boolean } = $props();
  const { catalog, isKey } = untrack(() => props);
  const t = provideText(catalog);
  /** More would stall the page. */
  const MOST_QUESTIONS = 600;

  let opened = $state.raw<Opened>();
  let failure = $state('');
  let roster = $state('');

  const ids = $derived([...new Set(roster.split('\n').map(plainLine).filter(Boolean))]);
  const most = $derived(Math.floor(MOST_QUESTIONS / (opened?.items.length ?? 1)));
  const copies = $derived(ids.length > 0 ? ids.slice(0, most) : ['']);

  onMount(async () => {
    try {
      opened = await openAssignment(catalog);
    } catch (error) {
      failure = describeFailure(t, error);
    }
  });
</script>

<div class="homework linked kit not-content">
  {#if failure}
    <p class="notice bad" role="alert">{failure}</p>
  {:else if !opened}
    <p>{t('exercise.loading')}</p>
  {:else}
    {@const { assignment, items } = opened}
    {@const title = assignment.title || t('homework.untitled')}
    {#if assignment.personal}
      <label class="field no-print">
        <b>{t('homework.roster')}</b>
        <textarea rows="4" bind:value={roster}></textarea>
      </label>
      {#if ids.length > most}<p class="notice warn no-print">
          {t('homework.rosterCut', { most })}
        </p>{/if}
    {/if}
    <p class="no-print">
      <button class="button primary" onclick={() => print()}>
        {t('homework.print')}
      </button>
    </p>
    {#each copies as student (student)}
      <div class="copy" data-copy>
        <h2>{isKey ? t('homework.keyTo', { title }) : title}</h2>
        {#if student}
          <p><b>{t('homework.copyFor', { student })}</b></p>
        {:else if !isKey}
          <p class="blank">{t('homework.name')}</p>
        {/if}
        {#each items as item, index (item.id)}
          <PrintedExercise
            {item}
            {isKey}
            number={index + 1}
            seed={seedFor(assignment, student, item.id)}
          />
        {/each}
      </div>
    {/each}
  {/if}
</div>

<style>
  .blank {
    padding-top: 1rem;
    border-bottom: 1px solid var(--ink);
  }

  .copy + .copy {
    break-before: page;
  }

  @media print {
    .homework {
      display: block;
    }

    /* Each copy has a heading of its own, and the first should look like the rest. */
    :global(main:has([data-copy]) .content-panel:has(h1)) {
      display: none;
    }

    .copy :global(.exercise) {
      margin-block: 0.75rem;
    }
  }
</style>
