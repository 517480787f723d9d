<script lang="ts">
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import Player from '../../player/Player.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import Columns from '../../views/Columns.svelte';
  import Readout from '../../views/Readout.svelte';
  import { outOfMemory, PARAMS, PROCESSES } from './model.ts';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say } = widget;
  const player = widget.play(() => outOfMemory(params));
  const { sizes, scores, free, freeSwap } = $derived(player.state);
  const killed = $derived(
    player.past.flatMap(({ id, data }) => (id === 'oom_kill' ? [data.process] : [])),
  );
  const span = $derived(Math.max(params.mapped, params.nice ? 2400 : 1200));
  const width = (pages = 0): string => `${(100 * pages) / span}%`;
</script>

<Widget>
  <Controls>
    <Param name="mapped" />
    <Param name="cpu" />
    <Param name="root" />
    <Param name="nice" />
  </Controls>
  <Player {player} legend={false}>
    {#each PROCESSES as name (name)}
      {@const { mapped = 0, used = 0 } = sizes[name] ?? {}}
      {@const points = scores[name]}
      <div
        class={['task', { now: player.step.data.process === name }]}
        role="group"
        aria-label={name}
        data-process={name}
      >
        <p>
          <b><code>{name}</code></b>
          {#if killed.includes(name)}<b class="killed">{say('killed')}</b>{/if}
        </p>
        <span>{say(killed.includes(name) ? 'gone' : 'size', { used, mapped })}</span>
        <span class="track">
          <i class="mapped" style:width={width(mapped)}></i>
          <i class="used" style:width={width(used)}></i>
        </span>
        <span data-points>
          {points === undefined
            ? say(killed.includes(name) ? 'out' : 'unscored')
            : say('points', { points })}
        </span>
        <span class="track"><i class="points" style:width={width(points)}></i></span>
      </div>
    {/each}
    <Columns min="7rem">
      <Readout name="free" label={say('free')} value={String(free)} />
      <Readout name="swap" label={say('freeSwap')} value={String(freeSwap)} />
    </Columns>
  </Player>
</Widget>

<style>
  .task {
    display: grid;
    grid-template-columns: 9.5rem 1fr;
    gap: 0.15rem 0.4rem;
    align-items: center;
    padding: 0.3rem 0.5rem;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--paper);
    font-size: 0.8125rem;
  }

  .now {
    outline: 2px solid var(--warn);
  }

  p {
    display: flex;
    grid-column: 1 / -1;
    justify-content: space-between;
    font-size: 0.9375rem;
  }

  .killed {
    color: var(--bad);
  }

  .track {
    position: relative;
    height: 0.9rem;
  }

  i {
    position: absolute;
    height: 100%;
    print-color-adjust: exact;
  }

  .mapped {
    outline: 1px dashed var(--anon);
    outline-offset: -1px;
  }

  .used {
    background: var(--anon);
  }

  .points {
    background: var(--ink-soft);
  }
</style>
