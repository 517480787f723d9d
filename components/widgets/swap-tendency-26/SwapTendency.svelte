<script lang="ts">
  import { findList, ISOLATED, mappersOf } from '@reclaim-book/engine/core/inspect';
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import Player from '../../player/Player.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import Text from '../../views/Text.svelte';
  import Tray from '../../views/Tray.svelte';
  import { PARAMS, scanSamples, tendencies } from './model.ts';
  import { SAMPLES } from './samples.ts';
  import Stairs from './Stairs.svelte';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say, t } = widget;
  const player = widget.play(() => scanSamples(params));
  const { state } = $derived(player);
  const all = $derived(tendencies(params));
  const young = $derived(
    SAMPLES.filter((name) => mappersOf(state, name).some(({ pte }) => pte.young)),
  );
</script>

<Widget>
  <Controls>
    {#each Object.keys(PARAMS) as name (name)}<Param {name} />{/each}
  </Controls>
  <Player {player}>
    <Stairs {all} reached={player.index > 0 ? params.priority : undefined} />
    {#each ['active', 'inactive'] as list (list)}
      {@const { pages } = findList(state, list)}
      {@const names = pages.filter((name) => SAMPLES.includes(name))}
      {@const count = pages.length - names.length}
      <Tray
        {state}
        names={list === 'active' ? [...names, ...findList(state, ISOLATED).pages] : names}
        label={`\`${list}\``}
        note={count ? say('others', { count }) : undefined}
        data-list={list}
      />
    {/each}
    <p data-readout="young">
      <Text
        text={say('young', {
          pages: young.map((name) => `\`${name}\``).join(' ') || t('views.none'),
        })}
      />
    </p>
  </Player>
</Widget>

<style>
  p {
    font-size: 0.875rem;
  }
</style>
