<!-- Right, wrong or unreadable, said aloud too; then the engine's run, loaded on demand. -->
<script lang="ts">
  import { allowsRetry } from '../../src/engine/exercises/question.ts';
  import Text from '../views/Text.svelte';
  import { useText } from '../views/text.ts';
  import type { Trouble } from './progress/shelf.ts';
  import type { Session } from './session.svelte.ts';
  import type { Wording } from './wording.ts';

  const { session, words, trouble }: { session: Session; words: Wording; trouble?: Trouble } =
    $props();
  const t = useText();
  const { question, checked, unreadable, gaveUp } = $derived(session);
  const mark = $derived(checked?.mark);
  const feedback = () => import('./review/feedback.ts');

  const verdict = $derived.by(() => {
    if (!mark) return '';
    if (gaveUp) return t('exercise.shown');
    const parts = Object.values(mark.parts);
    const tally = { right: parts.filter(Boolean).length, all: parts.length };
    if (!mark.correct && allowsRetry(question.kind))
      return t('exercise.missed', { ...tally, count: tally.all });
    if (!mark.correct) return t(tally.right > 0 ? 'exercise.partly' : 'exercise.wrong', tally);
    const { par } = question;
    if (!mark.moves || !par) return t('exercise.right');
    return t(mark.moves > par ? 'exercise.overPar' : 'exercise.onPar', { count: mark.moves, par });
  });

  // A right answer's run waits to be asked for, once for each answer.
  let askedFor = $state.raw<unknown>();
</script>

{#snippet stranded()}<p class="notice bad">{t('exercise.stranded')}</p>{/snippet}

<div role="status" class="no-print">
  {#if session.stranded}
    {@render stranded()}
  {:else if unreadable}
    {#await feedback().then(({ complaint }) => complaint(t, question, unreadable)) then text}
      <p class="notice warn"><Text {text} /></p>
    {:catch}
      {@render stranded()}
    {/await}
  {:else if mark}
    {#key mark}
      <div
        class={['notice', !gaveUp && (mark.correct ? 'good' : 'bad')]}
        tabindex="-1"
        data-verdict={mark.correct}
      >
        <b>{verdict}</b>
        {#if mark.correct || session.closed}<Text text={words.explanation(mark)} />{/if}
      </div>
    {/key}
  {/if}
  {#if trouble}<p class="notice warn">{t(`exercise.storage.${trouble}`)}</p>{/if}
</div>

{#if checked}
  {#key checked}
    <details class="no-print" open={!checked.mark.correct} ontoggle={() => (askedFor = checked)}>
      <summary>{t(checked.mark.correct ? 'exercise.review' : 'exercise.parting')}</summary>
      {#if askedFor === checked || !checked.mark.correct}
        {#await feedback().then(({ review }) => review(t, words, checked))}
          <p>{t('exercise.loading')}</p>
        {:then { Review, props }}
          <Review {...props} />
        {:catch}
          {@render stranded()}
        {/await}
      {/if}
    </details>
  {/key}
{/if}

<style>
  [role='status'] {
    display: grid;
    gap: 0.5rem;
    overflow-wrap: anywhere;
  }

  [role='status']:not(:has(*)) {
    position: absolute;
  }

  b {
    color: var(--tone, var(--accent));
  }

  summary {
    padding-block: 0.4rem;
    font-weight: 600;
    cursor: pointer;
  }
</style>
