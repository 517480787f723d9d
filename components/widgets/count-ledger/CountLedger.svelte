<script lang="ts">
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import Player from '../../player/Player.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import PageCard from '../../views/PageCard.svelte';
  import Text from '../../views/Text.svelte';
  import { countLedger, ledgerOf, pageOf, PARAMS } from './model.ts';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say, t } = widget;
  const player = widget.play(() => countLedger(params));
  const page = $derived(pageOf(params));
  const entries = $derived(ledgerOf(player.steps, page));
</script>

<Widget>
  <Controls>
    <Param name="kind" />
    <Param name="mappers" />
    <Param name="buffers" disabled={params.kind !== 'file'} />
    <Param name="stuck" disabled={params.kind !== 'file'} />
  </Controls>
  <Player {player} legend={false}>
    <div class="now"><PageCard state={player.state} name={page} flags={[]} /></div>
    <table>
      <thead>
        <tr>
          <th>{say('stepColumn')}</th>
          <th>{say('holder')}</th>
          <th>{say('taken')}</th>
          <th>{say('dropped')}</th>
          <th><Text text={say('balance')} /></th>
        </tr>
      </thead>
      <tbody>
        {#each entries as { step, holder, change, balance }, at (at)}
          <tr class:future={step > player.index} class:current={step === player.index}>
            <td>{step}</td>
            <td>{t(`views.holder.${holder}`)}</td>
            <td class="taken">{change > 0 ? '+1' : ''}</td>
            <td class="dropped">{change < 0 ? '−1' : ''}</td>
            <td><b>{balance}</b></td>
          </tr>
        {/each}
      </tbody>
    </table>
  </Player>
</Widget>

<style>
  .now {
    min-height: 3rem;
  }

  /* Ruled paper shows through the lines that have not been written yet. */
  table {
    width: 100%;
    border-collapse: collapse;
    background: repeating-linear-gradient(transparent 0 calc(1.5rem - 1px), var(--rule) 0 1.5rem);
    font-size: 0.875rem;
  }

  th,
  td {
    height: 1.5rem;
    padding: 0 0.4rem;
    text-align: end;
  }

  th {
    box-shadow: inset 0 -1px var(--ink);
    color: var(--ink-soft);
    font-weight: 400;
  }

  :is(th, td):nth-child(-n + 2) {
    text-align: start;
  }

  .future {
    visibility: hidden;
  }

  .current {
    background: var(--lit);
  }

  .taken {
    color: var(--good);
  }

  .dropped {
    color: var(--bad);
  }
</style>
