<script lang="ts">
  import Text from '../views/Text.svelte';

  interface Props {
    label: string;
    checked: boolean;
    disabled?: boolean;
  }

  let { label, checked = $bindable(), disabled }: Props = $props();
</script>

<label class:disabled>
  <input
    type="checkbox"
    {disabled}
    {checked}
    onchange={({ currentTarget: input }) => {
      checked = input.checked;
      input.checked = checked;
    }}
  />
  <span><Text text={label} /></span>
</label>

<style>
  label {
    display: inline-flex;
    align-items: center;
    gap: 0.4rem;
    min-height: 2.25rem;
    font-size: 0.9375rem;
    cursor: pointer;
  }

  .disabled {
    color: var(--ink-soft);
    cursor: default;
  }

  input {
    flex: none;
    width: 1.15rem;
    height: 1.15rem;
    margin: 0;
  }
</style>
