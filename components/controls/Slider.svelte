<script lang="ts">
  import Text from '../views/Text.svelte';

  interface Props {
    label: string;
    value: number;
    min?: number;
    max: number;
    step?: number;
    /** The value in words, with its unit. */
    shown: string;
    disabled?: boolean;
  }

  let { label, value = $bindable(), min = 0, max, step = 1, shown, disabled }: Props = $props();
  const id = $props.id();
</script>

<div class="slider">
  <label for={id}><Text text={label} /></label>
  <b aria-hidden="true">{shown}</b>
  <input
    {id}
    class="no-print"
    type="range"
    {min}
    {max}
    {step}
    {disabled}
    aria-valuetext={shown}
    {value}
    oninput={({ currentTarget: input }) => {
      value = input.valueAsNumber;
      // The owner may have taken another value than the one offered.
      input.valueAsNumber = value;
    }}
  />
</div>

<style>
  .slider {
    display: grid;
    flex: 1 1 12rem;
    grid-template-columns: minmax(0, 1fr) auto;
    column-gap: 0.5rem;
    max-width: var(--slider-width, 22rem);
    font-size: 0.875rem;
  }

  label {
    color: var(--ink-soft);
  }

  input {
    grid-column: 1 / -1;
    width: 100%;
    height: 2.25rem;
  }

  @media print {
    .slider {
      flex: none;
      grid-template-columns: auto auto;
    }
  }
</style>
