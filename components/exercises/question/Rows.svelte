<!-- Rows of pages that have nothing but names, as a textbook policy's do. -->
<script lang="ts">
  import type { Rows } from '../../../src/engine/exercises/question.ts';
  import Tray from '../../views/Tray.svelte';

  const { rows, label }: { rows: Rows; label: (name: string) => string } = $props();
</script>

{#each Object.entries(rows) as [name, pages] (name)}
  <div><Tray state={{ pages: {} }} names={pages.map(String)} label={label(name)} small /></div>
{/each}

<style>
  /* A bare number has the whole box to itself. */
  div :global([data-page] code) {
    font-size: 0.9375rem;
  }
</style>
