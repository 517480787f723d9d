<script lang="ts">
  import { SWAP_CLUSTER_MAX } from '@reclaim-book/engine/linux-2.6.18/scan-control';
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import { debts, PARAMS, scriptOf } from './model.ts';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say, t } = widget;
  const rows = $derived(debts(params));
  const first = $derived(rows.find((row) => row.scanned > 0));
  const verdict = $derived(first === rows[0] ? 'atOnce' : first ? 'first' : 'never');
  /** The line of one batch is drawn half way across. */
  const width = (pages: number): string => `${Math.min(100, (50 * pages) / SWAP_CLUSTER_MAX)}%`;
</script>

<Widget script={scriptOf(params)}>
  <Controls>
    <Param name="length" />
    <Param name="carried" />
  </Controls>
  <p class="notice" role="status">{say(verdict, { ...first })}</p>
  <table>
    <thead>
      <tr>
        {#each ['priority', 'owed', 'bar', 'scanned'] as column (column)}
          <th scope="col" class={column}>{say(column)}</th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as { priority, carried, share, scanned } (priority)}
        <tr data-priority={priority}>
          <th scope="row">{priority}</th>
          <td>{say('sum', { carried, share })}</td>
          <td>
            <div class={['track', { cut: scanned > 2 * SWAP_CLUSTER_MAX }]}>
              <i class="carried" style:width={width(carried)}></i>
              <i class:due={scanned > 0} style:width={width(share)}></i>
            </div>
          </td>
          <td>{scanned ? t('views.number', { value: scanned }) : '–'}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</Widget>

<style>
  .notice {
    min-height: 2lh;
    box-sizing: content-box;
  }

  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
    font-size: 0.8125rem;
    print-color-adjust: exact;
  }

  th,
  td {
    padding: 0 0.25rem;
    text-align: end;
  }

  thead th {
    color: var(--ink-soft);
    font-weight: 500;
    vertical-align: bottom;
  }

  .priority {
    width: 2.7rem;
  }

  .owed {
    width: 5.3rem;
  }

  .bar {
    text-align: center;
  }

  .scanned {
    width: 3.6rem;
  }

  .track {
    position: relative;
    display: flex;
    height: 1.3rem;
    align-items: center;
    overflow: hidden;
  }

  /* The bar goes on past the edge. */
  .cut {
    mask-image: linear-gradient(to right, black 80%, transparent);
  }

  .track::after {
    content: '';
    position: absolute;
    inset: 0 50%;
    border-left: 2px solid var(--ink);
  }

  i {
    flex: none;
    height: 0.85rem;
    background: var(--rule-strong);
  }

  .carried {
    background: repeating-linear-gradient(135deg, var(--rule-strong) 0 2px, transparent 0 4px);
  }

  .due {
    background: var(--accent);
  }

  @container (min-width: 36rem) {
    .notice {
      min-height: 0;
    }

    .owed {
      width: 9rem;
    }
  }
</style>
