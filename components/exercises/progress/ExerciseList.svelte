<!-- Every exercise of the book, to filter, with how far the reader has got. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { KINDS } from '../../../src/engine/exercises/question.ts';
  import type { Catalog } from '../../../src/strings/translate.ts';
  import '../../controls/controls.css';
  import Text from '../../views/Text.svelte';
  import { provideText } from '../../views/text.ts';
  import type { ChapterOutline, Listed } from '../outline.ts';
  import { progress, type Progress } from './progress.ts';
  import ProgressTools from './ProgressTools.svelte';
  import type { Found } from './shelf.ts';

  const props: { chapters: ChapterOutline[]; catalog: Catalog } = $props();
  const { chapters, catalog } = untrack(() => props);
  const t = provideText(catalog);
  const all = chapters.flatMap(({ lessons }) => lessons.flatMap(({ exercises }) => exercises));
  const STATUSES = ['new', 'tried', 'solved'] as const;

  let ready = $state(false);
  let stored = $state.raw<Record<string, Found<Progress>>>({});
  const filter = $state({ words: '', chapter: '', kind: '', status: '' });

  function refresh(): void {
    stored = Object.fromEntries(all.map(({ id }) => [id, progress.read(id)]));
    ready = true;
  }
  onMount(refresh);

  function statusOf({ id }: Listed): (typeof STATUSES)[number] {
    const { solved, tries } = stored[id]?.value ?? {};
    return solved ? 'solved' : tries ? 'tried' : 'new';
  }

  function matches(exercise: Listed, lesson: string): boolean {
    const text = [exercise.id, exercise.title, exercise.goal, lesson].join(' ').toLowerCase();
    const words = filter.words.normalize('NFKC').toLowerCase().split(/\s+/);
    return (
      words.every((word) => text.includes(word)) &&
      ['', exercise.kind].includes(filter.kind) &&
      ['', statusOf(exercise)].includes(filter.status)
    );
  }

  const shown = $derived(
    chapters
      .filter(({ folder }) => ['', folder].includes(filter.chapter))
      .map((chapter) => ({
        ...chapter,
        lessons: chapter.lessons
          .map((one) => ({ ...one, exercises: one.exercises.filter((e) => matches(e, one.title)) }))
          .filter(({ exercises }) => exercises.length > 0),
      }))
      .filter(({ lessons }) => lessons.length > 0),
  );
  const count = $derived(shown.flatMap((c) => c.lessons.flatMap((l) => l.exercises)).length);
  const solved = $derived(all.filter((exercise) => statusOf(exercise) === 'solved').length);
  const trouble = $derived(Object.values(stored).find((found) => found.trouble)?.trouble);
</script>

<svelte:window onstorage={refresh} onpageshow={refresh} />

{#snippet menu(name: 'chapter' | 'kind' | 'status', options: string[][])}
  <label>
    {t(`exercise-list.${name}`)}
    <select bind:value={filter[name]}>
      <option value="">{t('exercise-list.any')}</option>
      {#each options as [value, label] (value)}<option {value}>{label}</option>{/each}
    </select>
  </label>
{/snippet}

<div class="kit not-content">
  <label class="meter">
    <b>{t('exercise-list.solved', { solved, all: all.length })}</b>
    <progress value={solved} max={all.length}></progress>
  </label>
  {#if trouble}<p class="notice warn" role="alert">{t(`exercise.storage.${trouble}`)}</p>{/if}

  <fieldset class="bare filters no-print" disabled={!ready}>
    <label>{t('exercise-list.search')}<input type="text" bind:value={filter.words} /></label>
    {@render menu(
      'chapter',
      chapters.map(({ folder, title }) => [folder, title]),
    )}
    {@render menu(
      'kind',
      KINDS.map((kind) => [kind, t(`exercise.kind.${kind}`)]),
    )}
    {@render menu(
      'status',
      STATUSES.map((one) => [one, t(`exercise-list.status.${one}`)]),
    )}
  </fieldset>
  <div class="tally soft">
    <p role="status">{t('exercise-list.shown', { count })}</p>
    <a class="no-print" href="#progress">{t('exercise-list.toTools')}</a>
  </div>

  {#each shown as { folder, title, lessons } (folder)}
    <h2>{title}</h2>
    {#each lessons as lesson (lesson.href)}
      <h3><a href={lesson.href}>{lesson.title}</a></h3>
      <ul>
        {#each lesson.exercises as exercise (exercise.id)}
          {@const status = statusOf(exercise)}
          <li data-listed={exercise.id}>
            <a href={exercise.href}><Text text={exercise.title} /></a>
            <span class="tags soft">
              {#if status !== 'new'}<b class={status}>{t(`exercise-list.status.${status}`)}</b>{/if}
              {t(`exercise.kind.${exercise.kind}`)}
            </span>
            <p class="soft"><Text text={exercise.goal} /></p>
          </li>
        {/each}
      </ul>
    {/each}
  {/each}

  <h2 id="progress">{t('exercise-list.progress')}</h2>
  <ProgressTools disabled={!ready || trouble === 'blocked'} onchange={refresh} />
</div>

<style>
  .tally {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    column-gap: 1rem;
  }

  .tally a {
    color: var(--accent);
  }

  .meter,
  .filters label {
    display: grid;
    gap: 0.15rem;
  }

  progress,
  .filters :is(input, select) {
    width: 100%;
  }

  .filters {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(8.5rem, 1fr));
    gap: 0.5rem;
    margin-block: 1rem 0.5rem;
  }

  .soft {
    color: var(--ink-soft);
    font-size: 0.9375rem;
  }

  h2 {
    margin-block: 2rem 0.5rem;
    font: 600 1.4rem / 1.25 var(--font-text);
  }

  h3 {
    margin-block: 1.1rem 0.25rem;
    font: 600 1.0625rem / 1.4 var(--font-text);
  }

  h3 a {
    color: inherit;
    text-decoration: none;
  }

  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    display: grid;
    grid-template-columns: 1fr auto;
    column-gap: 1rem;
    padding-block: 0.5rem;
    border-top: 1px solid var(--rule);
  }

  li a {
    color: var(--accent);
    font-weight: 600;
  }

  li p {
    grid-column: 1 / -1;
  }

  .tags b {
    margin-inline-end: 0.4rem;
    color: var(--warn);
  }

  .tags .solved {
    color: var(--good);
  }
</style>
