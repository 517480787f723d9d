<script lang="ts">
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import Player from '../../player/Player.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import Diagram from '../../views/Diagram.svelte';
  import type { Light } from '../../views/diagram.ts';
  import Page from '../../views/Page.svelte';
  import PageTable from '../../views/PageTable.svelte';
  import Text from '../../views/Text.svelte';
  import { ARROWS, BOXES, MOVERS } from './layout.ts';
  import { KINDS, life, MOST_ACTIONS, PARAMS, placeOf, withAction } from './model.ts';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say } = widget;
  const player = widget.play(() => life(params));
  const place = $derived(placeOf(player.state));
  const [page] = $derived(Object.values(player.state.pages));
  const moves = $derived(
    player.past.map(
      (step, at, past) => `${placeOf(past[at - 1]?.state ?? step.state)}>${placeOf(step.state)}`,
    ),
  );
  // One action can make several moves, and the reader is taken straight to the last.
  const latest = $derived(
    moves.filter((_, at) => player.steps[at].actions === player.step.actions),
  );
  const spent = $derived(player.step.actions === MOST_ACTIONS);

  function light(name: string): Light {
    if (name === place || latest.includes(name)) return 'now';
    return moves.includes(name) ? 'past' : undefined;
  }

  function act(action: string): void {
    params.actions = withAction(params, player.step.actions, action);
    player.go(Infinity);
  }

  function restart(): void {
    params.actions = KINDS[params.kind].opening;
    player.go(0);
  }
</script>

<Widget>
  <Controls>
    <Param name="kind" onchange={restart} />
    <Param name="eligible" disabled={params.kind === 'cache'} />
  </Controls>
  <Player {player}>
    {#snippet actions()}
      <p class="actions no-print">
        {#each KINDS[params.kind].offers as action (action)}
          <button type="button" class="button" disabled={spent} onclick={() => act(action)}>
            <Text text={say(`action.${action}`)} />
          </button>
        {/each}
        {#if spent}<span>{say('spent', { count: MOST_ACTIONS })}</span>{/if}
      </p>
    {/snippet}
    <div class="states">
      <Diagram
        label={say('diagram')}
        boxes={BOXES}
        arrows={ARROWS}
        {light}
        arrowLabel={(name) => ARROWS[name].by?.toString()}
      >
        {#snippet box(name)}
          <span><Text text={say(`place.${name}`)} /></span>
          {#if page && name === place}<Page {page} small />{/if}
        {/snippet}
      </Diagram>
      <ol>
        {#each MOVERS as name, at (name)}
          <li class:lit={latest.some((move) => ARROWS[move]?.by === at + 1)}>
            <b>{at + 1}</b> <code>{name}</code>
          </li>
        {/each}
      </ol>
    </div>
    {#if params.kind !== 'cache'}<PageTable state={player.state} name="A" />{/if}
  </Player>
</Widget>

<style>
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem;
    font-size: 0.875rem;
  }

  .actions .button {
    border-color: var(--accent);
    color: var(--accent);
  }

  ol {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.4rem;
    margin: 0.5rem 0 0;
    padding: 0;
    list-style: none;
    font-size: 0.8125rem;
  }

  li {
    padding-inline: 0.2rem;
  }

  .states span {
    padding-inline: 0.2rem;
  }

  .lit {
    background: var(--lit);
  }
</style>
