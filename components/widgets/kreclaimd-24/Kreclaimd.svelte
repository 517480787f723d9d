<script lang="ts">
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import Player from '../../player/Player.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import Readout from '../../views/Readout.svelte';
  import Gauge from '../kswapd-24/Gauge.svelte';
  import { burst, PARAMS } from './model.ts';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say } = widget;
  const player = widget.play(() => burst(params));
  const now = $derived(player.state);
  const requests = $derived(player.steps.slice(1, -1));
</script>

<Widget>
  <Controls>
    <Param name="caller" />
    <Param name="count" />
    <Param name="gaps" />
  </Controls>
  <Player {player} legend={false} stepMs={700}>
    <Gauge
      name="zone"
      label={say('zone')}
      parts={[
        { kind: 'free', label: say('free'), pages: now.free },
        { kind: 'clean', label: say('clean'), pages: now.clean },
      ]}
      marks={(['min', 'low', 'high'] as const).map((mark) => ({
        label: say(mark, { count: now[mark] }),
        pages: now[mark],
      }))}
      span={45}
    />
    <div>
      <b>{say('log')}</b>
      <ol aria-label={say('log')}>
        {#each requests as { id }, at (at)}
          <li class={[at < player.index && id]} aria-hidden={at >= player.index}>
            {at < player.index ? say(`got.${id}`) : ''}
          </li>
        {/each}
      </ol>
    </div>
    <Readout
      name="failures"
      label={say('failures')}
      value={String(now.failures)}
      tone={now.failures ? 'bad' : undefined}
    />
  </Player>
</Widget>

<style>
  b {
    font-size: 0.875rem;
  }

  ol {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(3.6rem, 1fr));
    gap: 0.2rem;
    margin: 0.2rem 0 0;
    padding: 0;
    font-size: 0.75rem;
    line-height: 1.6rem;
    list-style: none;
    text-align: center;
  }

  li {
    height: 1.6rem;
    border: 1px dashed var(--rule);
  }

  .alloc_plenty,
  .alloc_free,
  .alloc_reserve {
    border: 1px solid var(--good);
    background: var(--good-wash);
  }

  .alloc_clean {
    border: 1px solid var(--accent);
    background: var(--accent-wash);
  }

  .alloc_failed {
    border: 1px solid var(--bad);
    background: var(--bad-wash);
  }

  .kreclaimd_freed {
    border: 1px solid var(--ink);
    background: var(--ink);
    color: var(--paper);
  }
</style>
