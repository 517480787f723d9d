<!-- One of a few options, all in view. -->
<script lang="ts" generics="Value extends string">
  import Text from '../views/Text.svelte';

  interface Props {
    label: string;
    value: Value | undefined;
    options: readonly { value: Value; label: string }[];
    disabled?: boolean;
  }

  let { label, value = $bindable(), options, disabled }: Props = $props();
  const name = $props.id();
</script>

<fieldset class="bare" {disabled}>
  <legend><Text text={label} /></legend>
  <div>
    {#each options as option (option.value)}
      <label>
        <input
          type="radio"
          {name}
          value={option.value}
          checked={option.value === value}
          onchange={() => (value = option.value)}
        />
        <span><Text text={option.label} /></span>
      </label>
    {/each}
  </div>
</fieldset>

<style>
  legend {
    padding: 0;
    color: var(--ink-soft);
    font-size: 0.875rem;
  }

  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem;
  }

  label {
    position: relative;
    display: flex;
    align-items: center;
    box-sizing: border-box;
    min-height: 2.25rem;
    padding: 0.15rem 0.65rem;
    border: 1px solid var(--rule-strong);
    border-radius: var(--radius);
    background: var(--paper-raised);
    font-size: 0.9375rem;
  }

  /* The real radio covers its label, so it takes every tap and keeps the keyboard's habits. */
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }

  label:has(:checked) {
    border-color: var(--accent);
    background: var(--accent-wash);
    box-shadow: inset 0 0 0 1px var(--accent);
  }

  fieldset[disabled] label {
    opacity: 0.5;
  }

  @media (forced-colors: active), print {
    label:has(:checked) {
      border-width: 3px;
    }
  }
</style>
