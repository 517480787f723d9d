<script lang="ts">
  import { listOf, mappersOf } from '@reclaim-book/engine/core/inspect';
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import Player from '../../player/Player.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import Columns from '../../views/Columns.svelte';
  import Readout from '../../views/Readout.svelte';
  import Text from '../../views/Text.svelte';
  import Ladder from './Ladder.svelte';
  import { ladder, MOST_MOVES, MOVES, PAGE, PARAMS } from './model.ts';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say, t } = widget;
  const player = widget.play(() => ladder(params));
  const list = $derived(listOf(player.state, PAGE));
  const waiting = $derived(player.state.pagevecs.find(({ pages }) => pages.includes(PAGE)));
  const pte = $derived(mappersOf(player.state, PAGE).at(0)?.pte);

  /** The reader's move replaces whatever would have come next. */
  function make(move: string): void {
    const { index } = player;
    params.moves = params.moves.slice(0, index) + move;
    player.go(index + 1);
  }
</script>

<Widget>
  <Controls><Param name="kind" /></Controls>
  <Player {player}>
    {#snippet actions()}
      <div class="moves no-print" role="group" aria-label={say('moves')}>
        <p aria-hidden="true">{say('moves')}</p>
        {#each Object.entries(MOVES) as [move, name] (move)}
          <button
            type="button"
            class="button"
            disabled={player.index === MOST_MOVES}
            onclick={() => make(move)}
          >
            <span><Text text={say(`move.${name}`)} /></span>
          </button>
        {/each}
      </div>
    {/snippet}
    <Ladder page={player.state.pages[PAGE]} />
    <Columns min="8rem">
      <Readout name="list" label={say('list')} value={list ? `\`${list}\`` : t('views.none')} />
      <Readout
        name="pagevec"
        label={say('pagevec')}
        value={waiting ? `\`${waiting.name}\`` : t('views.none')}
        tone={waiting && 'warn'}
      />
      <Readout
        name="bit"
        label={say('bit')}
        value={say(pte ? (pte.young ? 'bit.set' : 'bit.clear') : 'bit.unmapped')}
      />
    </Columns>
  </Player>
</Widget>

<style>
  .moves {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0.3rem;
    font-size: 0.875rem;
  }

  p {
    grid-column: 1 / -1;
    color: var(--ink-soft);
  }
</style>
