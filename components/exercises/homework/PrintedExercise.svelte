<script lang="ts">
  import { untrack } from 'svelte';
  import { allowsRetry } from '../../../src/engine/exercises/question.ts';
  import Text from '../../views/Text.svelte';
  import { provideText } from '../../views/text.ts';
  import Fields from '../question/Fields.svelte';
  import Scene from '../question/Scene.svelte';
  import Sheet from '../Sheet.svelte';
  import { spell, wording } from '../wording.ts';
  import type { Item } from './load.ts';

  const props: { item: Item; seed: number; number: number; isKey: boolean } = $props();
  const { item, seed, number, isKey } = untrack(() => props);
  const t = provideText(item.catalog);
  const { question, solution, mark } = item.exercise.pose(seed);
  const words = wording(t, item.id, question);
  const { kind, fields, pages } = question;

  // On paper nothing can be moved, so every field starts empty.
  let answer = $state(Object.fromEntries(fields.map(({ name }) => [name, ''])));
  const labelOf = (name: string) => (pages ? words.option(name) : words.say(`ask.${name}`));
</script>

<Sheet id={item.id} {kind} {number} anchor={false}>
  <div class="body">
    {#if isKey}
      {#if allowsRetry(kind)}<p class="soft">{t('homework.oneOfMany')}</p>{/if}
      {#each fields as field (field.name)}
        {@const { name } = field}
        {#if field.type === 'script'}
          <pre data-key={name}>{solution[name]}</pre>
        {:else}
          <p class="pair">
            <span><Text text={labelOf(name)} /></span>
            <b data-key={name}><Text text={spell(t, words, field, solution[name])} /></b>
          </p>
        {/if}
      {/each}
      <p class="soft"><Text text={words.explanation(mark(solution))} /></p>
    {:else}
      <Scene {question} {words} />
      <Fields {question} {words} bind:answer />
    {/if}
  </div>
</Sheet>

<style>
  .body {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.6rem;
  }

  .pair {
    display: flex;
    flex-wrap: wrap;
    column-gap: 0.75rem;
  }

  pre {
    margin: 0;
    font: 600 0.875rem / 1.5 var(--font-mono);
    white-space: pre-wrap;
  }
</style>
