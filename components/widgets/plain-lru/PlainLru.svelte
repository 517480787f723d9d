<script lang="ts">
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import Player from '../../player/Player.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import Columns from '../../views/Columns.svelte';
  import Readout from '../../views/Readout.svelte';
  import Queue from '../../policies/Queue.svelte';
  import { inSandbox } from '../../policies/scenario.ts';
  import StringField from '../../policies/StringField.svelte';
  import { stringReader } from '../../policies/strings.ts';
  import Strip from '../../policies/Strip.svelte';
  import { PARAMS, plainLru, PRESETS } from './model.ts';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say, t } = widget;
  const read = stringReader(PARAMS.string.initial);
  const { references, error } = $derived(read(params.string));
  const run = $derived(plainLru(references, params.frames));
  const player = widget.play(() => run);
  const { made } = $derived(player.step);
  const hits = $derived(run.accesses.slice(0, made).filter(({ hit }) => hit).length);
</script>

<Widget {...inSandbox(t, references, params.frames, made)}>
  <Controls>
    <StringField {error} presets={PRESETS} />
    <Param name="frames" />
  </Controls>
  <Player {player} legend={false}>
    <Strip accesses={run.accesses} {made} />
    <Queue policy="lru" state={player.state} frames={params.frames} />
    <Columns min="6rem">
      <Readout name="hits" label={say('hits')} value={String(hits)} tone="good" />
      <Readout name="misses" label={say('misses')} value={String(made - hits)} tone="bad" />
    </Columns>
  </Player>
</Widget>
