<script lang="ts">
  import Text from '../views/Text.svelte';

  interface Props {
    label: string;
    value: string;
    limit: number;
    /** What is wrong with the text. It stays as typed. */
    error?: string;
    disabled?: boolean;
  }

  let { label, value = $bindable(), limit, error, disabled }: Props = $props();
  const id = $props.id();
</script>

<div>
  <label for={id}><Text text={label} /></label>
  <input
    {id}
    {disabled}
    type="text"
    maxlength={limit}
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    aria-invalid={!!error}
    aria-describedby="{id}-error"
    {value}
    oninput={(event) => (value = event.currentTarget.value)}
  />
  <p id="{id}-error" role="status"><Text text={error ?? ''} /></p>
</div>

<style>
  div {
    display: grid;
    flex: 3 1 16rem;
    grid-template-columns: minmax(0, 1fr);
  }

  label,
  p {
    color: var(--ink-soft);
    font-size: 0.875rem;
  }

  input {
    font-family: var(--font-mono);
  }

  p {
    color: var(--bad);
  }
</style>
