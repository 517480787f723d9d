<script lang="ts">
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import Player from '../../player/Player.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import Queue from '../../policies/Queue.svelte';
  import { inSandbox } from '../../policies/scenario.ts';
  import StringField from '../../policies/StringField.svelte';
  import { stringReader } from '../../policies/strings.ts';
  import Strip from '../../policies/Strip.svelte';
  import { PARAMS, race } from './model.ts';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, t } = widget;
  const read = stringReader(params.string);
  const { references, error } = $derived(read(params.string));
  const run = $derived(race(references, params.frames));
  const player = widget.play(() => run);
  const EMPTY = { resident: [], accessed: [] };
</script>

<Widget {...inSandbox(t, references, params.frames, player.state)}>
  <Controls>
    <StringField {error} />
    <Param name="frames" />
  </Controls>
  <Player {player} legend={false} stepMs={1200}>
    {#each run.lanes as { policy, accesses } (policy)}
      {@const now = accesses[player.state - 1]}
      {@const name = t(`reference-string.policy.${policy}`)}
      <div class="lane" role="group" aria-label={name} data-lane={policy}>
        <p>
          <b>{name}</b>
          <span data-misses>{t('reference-string.misses', { count: now?.misses ?? 0 })}</span>
        </p>
        <Queue {policy} state={now?.state ?? EMPTY} frames={params.frames} />
        <div class="strip"><Strip {accesses} made={player.state} /></div>
      </div>
    {/each}
  </Player>
</Widget>

<style>
  .lane {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4rem 0.75rem;
    padding-top: 0.6rem;
    border-top: 1px solid var(--rule);
  }

  p {
    display: grid;
    width: 7rem;
    line-height: 1.2;
  }

  span {
    color: var(--bad);
  }

  .strip {
    flex: 1 1 24rem;
  }
</style>
