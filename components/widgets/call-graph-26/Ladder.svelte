<!-- The thirteen priorities, with what the pass at each scanned and freed. -->
<script lang="ts">
  import { useWidget } from '../../player/widget.svelte.ts';
  import type { Pass } from './model.ts';
  import { PRIORITIES } from './priorities.ts';

  const { passes, most }: { passes: readonly Pass[]; most: number } = $props();
  const { say, t } = useWidget();
  const number = (value?: number): string =>
    value === undefined ? '' : t('views.number', { value });
</script>

<table>
  <thead>
    <tr>
      {#each ['priority', 'scanned', 'freed'] as column (column)}
        <th scope="col">{say(`ladder.${column}`)}</th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each PRIORITIES as priority (priority)}
      {@const pass = passes.find((one) => one.priority === priority)}
      <tr data-priority={priority} class:now={pass && pass === passes.at(-1)}>
        <th scope="row">{priority}</th>
        <td class="bar" style:--share="{(100 * (pass?.scanned ?? 0)) / most}%">
          {number(pass?.scanned)}
        </td>
        <td>{number(pass?.freed)}</td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    margin-top: 0.4rem;
    border-collapse: collapse;
    table-layout: fixed;
    font-size: 0.8125rem;
    line-height: 1.3;
    print-color-adjust: exact;
  }

  th,
  td {
    padding: 0.05rem 0.35rem;
    border-bottom: 1px solid var(--rule);
    text-align: end;
  }

  thead th {
    color: var(--ink-soft);
    font-weight: 500;
  }

  thead th:nth-child(odd) {
    width: 3rem;
  }

  .bar {
    background: linear-gradient(to right, var(--accent) var(--share), transparent 0) bottom / 100%
      3px no-repeat;
  }

  .now {
    background: var(--lit);
  }
</style>
