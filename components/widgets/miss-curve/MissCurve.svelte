<script lang="ts">
  import type { PolicyName } from '@reclaim-book/engine/policies/replay';
  import Controls from '../../controls/Controls.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import { inSandbox } from '../../policies/scenario.ts';
  import StringField from '../../policies/StringField.svelte';
  import { stringReader } from '../../policies/strings.ts';
  import Chart from '../../views/Chart.svelte';
  import Columns from '../../views/Columns.svelte';
  import { curves, PARAMS } from './model.ts';

  const props: WidgetProps = $props();
  const { params, say, t } = new WidgetState(() => props, PARAMS);
  /** The curves cover every size, and the sandbox can have only one. */
  const SANDBOX_FRAMES = 3;
  const TONES = { fifo: 'bad', clock: 'accent', lru: 'ink', opt: 'good' };
  const nameOf = (policy: PolicyName): string => t(`reference-string.policy.${policy}`);
  const read = stringReader(params.string);
  const { references, error } = $derived(read(params.string));
  const all = $derived(curves(references));
  const odd = $derived(all.find(({ anomalies }) => anomalies.length > 0));
  const series = $derived(
    all.map(({ policy, points }) => ({
      label: nameOf(policy),
      tone: TONES[policy],
      points: points.map(({ frames, ratio }) => [frames, 100 * ratio] as const),
    })),
  );
</script>

<Widget {...inSandbox(t, references, SANDBOX_FRAMES)}>
  <Controls><StringField {error} /></Controls>
  <Columns min="17rem">
    <Chart
      {series}
      summary={say('summary')}
      xLabel={say('frames')}
      yLabel={say('ratio')}
      yMax={100}
    />
    <table>
      <caption>{say('table', { count: references.ids.length })}</caption>
      <thead>
        <tr>
          <th scope="col">{say('frames')}</th>
          {#each all as { policy } (policy)}<th scope="col">{nameOf(policy)}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each all[0].points as { frames }, at (frames)}
          <tr>
            <th scope="row">{frames}</th>
            {#each all as { policy, points, anomalies } (policy)}
              {@const rose = anomalies.includes(points[at])}
              <td class:rose>
                {rose ? say('rose', { count: points[at].misses }) : points[at].misses}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </Columns>
  <p class={['notice', odd && 'warn']} role="status" data-anomaly={odd?.policy ?? 'none'}>
    {#if odd}
      {@const [{ frames, misses }] = odd.anomalies}
      {@const before = odd.points[frames - 2].misses}
      {say('anomaly', { policy: nameOf(odd.policy), frames, misses, before })}
    {:else}
      {say('regular')}
    {/if}
  </p>
</Widget>

<style>
  table {
    align-self: start;
    width: 100%;
    border-collapse: collapse;
    font-size: 0.875rem;
    text-align: center;
  }

  caption {
    color: var(--ink-soft);
    text-align: start;
  }

  th,
  td {
    padding: 0.3rem;
    border-bottom: 1px solid var(--rule);
  }

  .rose {
    background: var(--warn-wash);
    font-weight: 700;
  }
</style>
