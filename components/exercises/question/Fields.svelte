<!-- Where the answer goes, for each of the five kinds. -->
<script lang="ts">
  import type { Question } from '../../../src/engine/exercises/question.ts';
  import Text from '../../views/Text.svelte';
  import { useText } from '../../views/text.ts';
  import type { Checked } from '../session.svelte.ts';
  import { spell, type Wording } from '../wording.ts';
  import Arrange from './Arrange.svelte';
  import Field from './Field.svelte';
  import Tick from './Tick.svelte';

  interface Props {
    question: Question;
    words: Wording;
    answer: Record<string, string>;
    checked?: Checked;
    closed?: boolean;
    invalid?: Error & { field?: string };
  }

  let { question, words, answer = $bindable(), checked, closed, invalid }: Props = $props();
  const t = useText();
  const { kind, fields, targets, par } = $derived(question);
  const parts = $derived(checked?.mark.parts);
</script>

{#if targets}
  <div>
    <p class="label">{t('exercise.targets')}</p>
    <ul>
      {#each targets as name (name)}
        <li>
          <Tick right={parts?.[name]} /><span><Text text={words.say(`target.${name}`)} /></span>
        </li>
      {/each}
    </ul>
  </div>
{/if}

<fieldset class={['bare', kind]} disabled={closed}>
  {#if kind === 'arrange'}
    <Arrange {question} {words} {parts} truth={checked?.problem.solution} bind:answer />
  {:else}
    {#each fields as field (field.name)}
      {@const { name } = field}
      <div>
        <Field
          {field}
          {words}
          label={par ? t('exercise.script', { count: par }) : words.say(`ask.${name}`)}
          invalid={!!invalid && (invalid.field ?? name) === name}
          bind:value={answer[name]}
        />
        {#if checked && !targets}
          <p class="truth">
            <Tick right={parts?.[name]} />
            {#if !parts?.[name]}
              <span>
                <Text
                  text={t('exercise.truth', {
                    answer: spell(t, words, field, checked.problem.solution[name]),
                  })}
                />
              </span>
            {:else}
              <span aria-hidden="true">{t('exercise.partRight')}</span>
            {/if}
          </p>
        {/if}
      </div>
    {/each}
  {/if}
</fieldset>

<style>
  fieldset {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.75rem;
  }

  /* Short answers side by side save paper. */
  @media print {
    fieldset:is(.predict, .compute) {
      display: flex;
      flex-wrap: wrap;
      column-gap: 2rem;
    }
  }

  .label {
    font-weight: 600;
  }

  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li,
  .truth {
    display: flex;
    align-items: baseline;
    gap: 0.4rem;
    margin-top: 0.25rem;
  }
</style>
