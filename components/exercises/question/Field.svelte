<!-- One labelled control. Its value is always the text that goes into the answer. -->
<script lang="ts">
  import { wordsOf, type Field } from '../../../src/engine/exercises/question.ts';
  import Text from '../../views/Text.svelte';
  import { useText } from '../../views/text.ts';
  import type { Wording } from '../wording.ts';

  interface Props {
    field: Field;
    words: Wording;
    label: string;
    value: string;
    invalid: boolean;
  }

  let { field, words, label, value = $bindable(), invalid }: Props = $props();
  const t = useText();
  const id = $props.id();

  function pick(option: string, on: boolean): void {
    const others = field.type === 'flags' ? wordsOf(value).filter((one) => one !== option) : [];
    value = (on ? [...others, option] : others).join(' ');
  }
</script>

{#if 'options' in field}
  {@const several = field.type === 'flags'}
  <fieldset class="bare" data-invalid={invalid}>
    <legend>
      <Text text={label} />
      {#if several}<small>{t('exercise.several')}</small>{/if}
    </legend>
    <div class="row">
      {#each field.options as option (option)}
        <label class="option">
          <input
            type={several ? 'checkbox' : 'radio'}
            name={id}
            checked={several ? wordsOf(value).includes(option) : value === option}
            onchange={({ currentTarget }) => pick(option, currentTarget.checked)}
          />
          <span><Text text={words.option(option)} /></span>
        </label>
      {/each}
    </div>
  </fieldset>
{:else if field.type === 'script'}
  <label class="label" for={id}>{label}</label>
  <textarea
    {id}
    rows="4"
    aria-invalid={invalid}
    aria-describedby="{id}-usage"
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    bind:value></textarea>
  <p id="{id}-usage">
    <small>{t('exercise.usage')}</small>
    {#each field.usages as usage (usage)}<code>{usage}</code>{/each}
  </p>
{:else if field.type !== 'place'}
  <label class="label" id="{id}-label" for={id}><Text text={label} /></label>
  <div class="row">
    {#if field.type === 'slider'}
      {@const { min, max, step } = field}
      <input
        type="range"
        class="no-print"
        aria-labelledby="{id}-label"
        {min}
        {max}
        {step}
        bind:value={
          () => Number(value.replace(/[^\d-]/g, '')), (number) => (value = String(number))
        }
      />
    {/if}
    <input
      {id}
      type="text"
      maxlength="40"
      aria-invalid={invalid}
      aria-describedby="{id}-unit"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      bind:value
    />
    <span id="{id}-unit">
      {field.unit ? t(`exercise.unit.${field.unit}`) : ''}
      {#if field.type === 'slider'}{@const { min, max, step } = field}<small>
          {t(step === 1 ? 'exercise.range' : 'exercise.steps', { min, max, step })}
        </small>{/if}
    </span>
  </div>
{/if}

<style>
  legend,
  .label {
    display: block;
    margin-bottom: 0.2rem;
    padding: 0;
    font-weight: 600;
  }

  small {
    color: var(--ink-soft);
    font-size: 0.875rem;
    font-weight: 400;
  }

  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.35rem;
  }

  .option {
    display: flex;
    align-items: center;
    gap: 0.45rem;
    box-sizing: border-box;
    min-height: 2.5rem;
    padding: 0.15rem 0.75rem 0.15rem 0.6rem;
    border: 1px solid var(--rule-strong);
    border-radius: var(--radius);
    cursor: pointer;
  }

  .option input {
    flex: none;
    margin: 0;
  }

  .option:has(:checked) {
    border-color: var(--accent);
    background: var(--accent-wash);
    box-shadow: inset 0 0 0 1px var(--accent);
  }

  [type='text'] {
    width: 8rem;
  }

  [type='range'] {
    flex: 1 1 12rem;
  }

  textarea {
    display: block;
    width: 100%;
    font-family: var(--font-mono);
    resize: vertical;
    field-sizing: content;
    min-height: 5lh;
  }

  @media print {
    textarea {
      min-height: 9lh;
    }
  }

  p code {
    display: block;
  }

  [aria-invalid='true'],
  [data-invalid='true'] .option {
    border-color: var(--bad);
    box-shadow: 0 0 0 1px var(--bad);
  }
</style>
