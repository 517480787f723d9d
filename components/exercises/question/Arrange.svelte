<!-- Pages to put in places: choose one and then its place, or drag it, or use the arrow keys. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { wordsOf, type Answer, type Question } from '../../../src/engine/exercises/question.ts';
  import Page from '../../views/Page.svelte';
  import Text from '../../views/Text.svelte';
  import { useText } from '../../views/text.ts';
  import { spell, type Wording } from '../wording.ts';
  import { moved } from './moves.ts';
  import Tick from './Tick.svelte';

  interface Props {
    question: Question;
    words: Wording;
    answer: Record<string, string>;
    parts?: Readonly<Record<string, boolean>>;
    truth?: Answer;
  }

  let { question, words, answer = $bindable(), parts, truth }: Props = $props();
  const t = useText();
  const places = $derived(question.fields.map((field) => field.name));
  const placeOf = (page: string) => places.find((place) => wordsOf(answer[place]).includes(page));
  const unplaced = $derived(question.pages?.filter((page) => !placeOf(page)) ?? []);
  const plainName = (place: string) => words.option(place).replaceAll('`', '');
  const isOrdered = (place: string) =>
    question.fields.some((field) => field.name === place && 'ordered' in field && field.ordered);

  let held = $state<string>();
  let news = $state('');
  let board: HTMLElement;

  async function put(page: string | undefined, place: string | undefined, index = Infinity) {
    if (!page || !place) return;
    answer = moved(answer, page, place, isOrdered(place) ? index : Infinity);
    const position = wordsOf(answer[place]).indexOf(page) + 1;
    const key = isOrdered(place) ? 'exercise.movedTo' : 'exercise.moved';
    news = t(key, { page, place: plainName(place), position });
    held = page;
    await tick();
    board.querySelector<HTMLElement>('[aria-pressed=true]')?.focus();
  }

  function shift(page: string, by: number): void {
    const place = placeOf(page) ?? '';
    if (isOrdered(place)) put(page, place, wordsOf(answer[place]).indexOf(page) + by);
  }

  function steer(event: KeyboardEvent, page: string): void {
    const down = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const along = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (down) put(page, places[places.indexOf(placeOf(page) ?? '') + down]);
    if (along) shift(page, along);
    if (down || along) event.preventDefault();
  }

  function drop(event: DragEvent, place: string): void {
    event.preventDefault();
    const others = [...(event.currentTarget as Element).querySelectorAll('[aria-pressed=false]')];
    const passed = others.filter((other) => {
      const { x, width, top, bottom } = other.getBoundingClientRect();
      return event.clientY > bottom || (event.clientY > top && event.clientX > x + width / 2);
    });
    put(held, place, passed.length);
  }
</script>

{#snippet chips(pages: readonly string[])}
  {#each pages as name (name)}
    <button
      type="button"
      class="chip"
      draggable={!parts}
      aria-pressed={!parts && held === name}
      onclick={() => (held = name)}
      onkeydown={(event) => steer(event, name)}
      ondragstart={(event) => event.dataTransfer?.setData('text/plain', (held = name))}
    >
      <Page page={{ name, kind: question.figure?.state?.pages[name]?.kind }} />
      {#if parts}<Tick right={parts[name]} />{/if}
    </button>
  {/each}
{/snippet}

<div class="board" bind:this={board}>
  <p><b>{t('exercise.arrange')}</b> <small class="no-print">{t('exercise.arrangeHow')}</small></p>
  {#if unplaced.length > 0}
    <div class="pages" role="group" aria-label={t('exercise.unplaced')}>
      {@render chips(unplaced)}
    </div>
  {/if}
  {#each question.fields as field (field.name)}
    {@const place = field.name}
    {@const pages = wordsOf(answer[place])}
    <div
      class="place"
      role="group"
      aria-label={plainName(place)}
      data-place={place}
      ondragover={(event) => event.preventDefault()}
      ondrop={(event) => drop(event, place)}
    >
      <p>
        <b><Text text={words.option(place)} /></b>
        {#if isOrdered(place)}<small>{t('exercise.ordered')}</small>{/if}
      </p>
      <div class="pages">
        {@render chips(pages)}
        <span class="moves no-print">
          {#if held && !parts && !pages.includes(held)}
            <button type="button" class="button" onclick={() => put(held, place)}>
              {t('exercise.put', { page: held })}
            </button>
          {:else if held && !parts && isOrdered(place) && pages.length > 1}
            {@const page = held}
            <button
              type="button"
              class="button"
              aria-label={t('exercise.earlier', { page })}
              onclick={() => shift(page, -1)}
            >
              ←
            </button>
            <button
              type="button"
              class="button"
              aria-label={t('exercise.later', { page })}
              onclick={() => shift(page, 1)}
            >
              →
            </button>
          {/if}
        </span>
      </div>
      {#if truth && [...pages, ...wordsOf(truth[place])].some((page) => !parts?.[page])}
        <p><Text text={t('exercise.truth', { answer: spell(t, words, field, truth[place]) })} /></p>
      {/if}
    </div>
  {/each}
  <p class="unseen" aria-live="polite">{news}</p>
</div>

<style>
  .board {
    display: grid;
    gap: 0.4rem;
  }

  @media print {
    .board {
      display: flex;
      flex-wrap: wrap;
    }

    .board > * {
      flex: 1 1 100%;
    }

    .board > .place {
      flex-basis: 13rem;
      align-content: start;
      min-height: 6rem;
    }
  }

  small {
    color: var(--ink-soft);
    font-size: 0.875rem;
  }

  .place {
    display: grid;
    gap: 0.3rem;
    padding: 0.25rem 0.5rem 0.5rem;
    border: 1px dashed var(--rule-strong);
    border-radius: var(--radius);
  }

  .pages,
  .moves {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.35rem;
    min-height: 2.75rem;
  }

  .moves {
    margin-inline-start: auto;
    font-size: 0.875rem;
  }

  .chip {
    display: flex;
    gap: 0.15rem;
    padding: 0;
    border: 0;
    background: none;
    cursor: grab;
  }

  [aria-pressed='true'] {
    box-shadow:
      0 0 0 3px var(--accent-wash),
      0 0 0 5px var(--accent);
  }
</style>
