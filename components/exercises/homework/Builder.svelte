<!-- Makes an assignment's link. The choices stay in this page's address, to bookmark or reload. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import {
    ASSIGNMENT_LIMITS,
    assignmentQuery,
    readAssignment,
  } from '../../../src/course/homework/assignment.ts';
  import { MAX_SEED, readSeed } from '../../../src/course/homework/format.ts';
  import type { Catalog } from '../../../src/strings/translate.ts';
  import '../../controls/controls.css';
  import { provideText } from '../../views/text.ts';
  import type { ChapterOutline } from '../outline.ts';
  import Copyable from './Copyable.svelte';
  import './homework.css';
  import { iframeCode } from './iframe.ts';
  import { describeFailure } from './load.ts';
  import Picker from './Picker.svelte';

  /** `home` is the path that this language's pages are under. */
  const props: { chapters: ChapterOutline[]; catalog: Catalog; home: string } = $props();
  const { chapters, catalog, home } = untrack(() => props);
  const t = provideText(catalog);
  const all = chapters.flatMap(({ lessons }) => lessons.flatMap(({ exercises }) => exercises));

  let ready = $state(false);
  let failure = $state('');
  let title = $state('');
  let chosen = $state<string[]>([]);
  let linkedOrder = $state.raw<readonly string[]>([]);
  let personal = $state(true);
  let typedSeed = $state('');

  const seed = $derived(readSeed(typedSeed));
  // A link that was opened here keeps its order, and so stays the same link.
  const rank = ({ id }: { id: string }) =>
    linkedOrder.includes(id) ? linkedOrder.indexOf(id) : linkedOrder.length;
  const picked = $derived(
    all.filter(({ id }) => chosen.includes(id)).sort((a, b) => rank(a) - rank(b)),
  );
  const query = $derived(
    seed !== undefined && picked.length > 0 && picked.length <= ASSIGNMENT_LIMITS.exercises
      ? assignmentQuery({ title, exercises: picked.map(({ id }) => id), seed, personal })
      : '',
  );
  const url = (path: string, search = query) => `${location.origin}${home}${path}/?${search}`;

  onMount(() => {
    // Not the first seed, whose questions the lessons show.
    typedSeed = String(1000 + Math.floor(Math.random() * 9000));
    try {
      if (new URLSearchParams(location.search).has('v')) {
        const linked = readAssignment(location.search);
        ({ title, personal, exercises: chosen } = linked);
        linkedOrder = linked.exercises;
        typedSeed = String(linked.seed);
      }
    } catch (error) {
      failure = describeFailure(t, error);
    }
    ready = true;
  });

  $effect(() => {
    if (!query) return;
    const address = `?${query}${location.hash}`;
    // Safari refuses a page that rewrites its address many times a second.
    const timer = setTimeout(() => history.replaceState(history.state, '', address), 350);
    return () => clearTimeout(timer);
  });
</script>

<fieldset class="homework kit not-content" disabled={!ready}>
  {#if failure}<p class="notice bad" role="alert">{failure}</p>{/if}
  <label class="field">
    <b>{t('homework.title')}</b>
    <input type="text" maxlength={ASSIGNMENT_LIMITS.title} bind:value={title} />
  </label>
  <Picker {chapters} bind:chosen />
  <fieldset class="bare">
    <legend><b>{t('homework.questions')}</b></legend>
    {#each [true, false] as value (value)}
      <label class="check">
        <input type="radio" name="personal" {value} bind:group={personal} />
        {t(value ? 'homework.each' : 'homework.all')}
      </label>
    {/each}
  </fieldset>
  <label class="field">
    <span><b>{t('homework.seed')}</b> <span class="soft">{t('homework.seedNote')}</span></span>
    <input
      type="text"
      inputmode="numeric"
      aria-invalid={ready && seed === undefined}
      bind:value={typedSeed}
    />
  </label>

  <p role="status" class={['notice', { good: query }]}>
    {#if ready && seed === undefined}
      {t('homework.badSeed', { limit: MAX_SEED })}
    {:else if query}
      {t('homework.ready', { count: picked.length })}
    {:else}
      {t('homework.pickSome', { limit: ASSIGNMENT_LIMITS.exercises })}
    {/if}
  </p>
  {#if query}
    <Copyable label={t('homework.link')} text={url('assignment')} rows={3} />
    {#if ['127.0.0.1', 'localhost'].includes(location.hostname)}
      <p class="notice warn">{t('homework.local')}</p>
    {/if}
    <p class="row">
      <a class="button" href={url('assignment')} target="_blank">{t('homework.open')}</a>
      <a class="button" href={url('assignment/worksheet')} target="_blank">
        {t('homework.worksheet')}
      </a>
      <a class="button" href={url('assignment/key')} target="_blank">{t('homework.key')}</a>
    </p>
    <Copyable
      label={t('homework.frame')}
      text={iframeCode(url('assignment/embed'), title || t('homework.untitled'))}
      rows={3}
    />
    <Copyable
      label={t('homework.frames')}
      text={picked
        .map((one) => iframeCode(url(`embed/${one.id}`, `seed=${seed}`), one.title))
        .join('\n')}
      rows={3}
    />
    <p class="soft">{t('homework.framesNote')}</p>
  {/if}
</fieldset>

<style>
  fieldset.homework {
    min-width: 0;
    margin: 1rem auto 0;
    padding: 0;
    border: 0;
  }

  legend {
    padding: 0;
  }

  .homework .field > [inputmode] {
    width: 10rem;
  }
</style>
