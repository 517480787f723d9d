<!-- A few amounts, one to a row, such as each process's OOM points. -->
<script lang="ts" module>
  export interface Gauge {
    name: string;
    label: string;
    size: number;
    /** Drawn hatched, after `size`. */
    added?: number;
    shown: string;
    isBad?: boolean;
  }
</script>

<script lang="ts">
  import Text from '../views/Text.svelte';

  const { label, rows, tone }: { label: string; rows: Gauge[]; tone: string } = $props();
  const most = $derived(Math.max(1, ...rows.map(({ size, added = 0 }) => size + added)));
  const width = (size: number = 0): string => `${(100 * size) / most}%`;
</script>

<div>
  <b><Text text={label} /></b>
  {#each rows as row (row.name)}
    <p data-gauge={row.name} class:bad={row.isBad}>
      <span><Text text={row.label} /></span>
      <span class="track">
        <i style:width={width(row.size)} style:background="var(--{tone})"></i>
        <i class="added" style:width={width(row.added)}></i>
      </span>
      {row.shown}
    </p>
  {/each}
</div>

<style>
  b {
    font-size: 0.9375rem;
    font-weight: 650;
  }

  p {
    display: grid;
    grid-template-columns: 4.5rem 1fr 6rem;
    align-items: center;
    margin-top: 0.3rem;
    font-size: 0.875rem;
    text-align: end;
  }

  span {
    text-align: start;
  }

  .bad {
    color: var(--bad);
    font-weight: 650;
  }

  .track {
    display: flex;
    height: 1.1rem;
    print-color-adjust: exact;
  }

  .added {
    background: repeating-linear-gradient(135deg, var(--bad) 0 1.5px, var(--bad-wash) 0 5px);
  }
</style>
