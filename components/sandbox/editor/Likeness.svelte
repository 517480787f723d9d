<!-- A short script as CodeMirror would draw it, for a reader who has not reached for the editor. -->
<script lang="ts">
  import { tokensOf } from './tokens.ts';

  const { script, line }: { script: string; line: number } = $props();
</script>

<div class="likeness" aria-hidden="true">
  {#each script.split('\n') as row, at (at)}
    <span class="number">{at + 1}</span>
    <div class:running={at + 1 === line}>
      {#each tokensOf(row) as { text, kind }, place (place)}
        <span class={kind && `tok-${kind}`}>{text}</span>
      {/each}
    </div>
  {/each}
</div>

<style>
  /* The measures are CodeMirror's, so that nothing moves when it takes over. */
  .likeness {
    display: grid;
    grid-template-columns: var(--gutter) minmax(0, 1fr);
    align-content: start;
    height: 100%;
    padding-block: 4px;
    background: linear-gradient(to right, var(--paper-sunken) var(--gutter), transparent 0);
  }

  .number {
    padding-inline-end: 3px;
    color: var(--ink-soft);
    text-align: end;
  }

  .likeness div {
    padding-inline: 6px 2px;
    white-space: break-spaces;
  }
</style>
