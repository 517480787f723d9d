<!-- The frame of an exercise, on screen and on paper. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Kind } from '../../src/engine/exercises/question.ts';
  import Text from '../views/Text.svelte';
  import { useText } from '../views/text.ts';

  interface Props {
    id: string;
    kind: Kind;
    /** Its heading's level, or 0 where the page's own heading is its title. */
    level?: 0 | 1 | 3;
    solved?: boolean;
    /** Its place in an assignment. */
    number?: number;
    /** False on a worksheet, which may hold it many times. */
    anchor?: boolean;
    children: Snippet;
  }

  const { id, kind, level = 3, solved, number, anchor = true, children }: Props = $props();
  const t = useText();
</script>

<div
  id={anchor ? id : undefined}
  class="exercise kit not-content"
  data-exercise={id}
  data-pagefind-ignore
>
  <p class="kicker">
    {t(number ? 'exercise.numbered' : 'exercise.kicker', {
      kind: t(`exercise.kind.${kind}`),
      number: number ?? 0,
    })}
    <span class="no-print" data-solved hidden={!solved}>{t('exercise.solved')}</span>
  </p>
  {#if level === 1}
    <h1 class="title"><Text text={t(`${id}.title`)} /></h1>
  {:else if level === 3}
    <h3 class="title"><Text text={t(`${id}.title`)} /></h3>
  {/if}
  {@render children()}
</div>

<style>
  .exercise {
    container-type: inline-size;
    margin-block: 1.75rem;
    padding: 1rem var(--pad);
    border: 1px solid var(--rule);
    border-inline-start: 3px solid var(--accent);
    background: var(--paper-raised);
    scroll-margin-top: 1rem;
    break-inside: avoid;
  }

  .kicker {
    display: flex;
    justify-content: space-between;
    margin-bottom: 0.3rem;
    color: var(--accent);
    font-size: 0.8125rem;
    font-weight: 700;
    letter-spacing: 0.09em;
    text-transform: uppercase;
  }

  span {
    color: var(--good);
  }

  .title {
    margin: 0 0 0.6rem;
    font: 600 1.1875rem / 1.3 var(--font-text);
  }
</style>
