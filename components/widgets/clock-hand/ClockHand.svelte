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
  import Dial from './Dial.svelte';
  import { dialRun, PARAMS } from './model.ts';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say, t } = widget;
  const read = stringReader(params.string);
  const { references, error } = $derived(read(params.string));
  const run = $derived(dialRun(params.policy, references, params.frames));
  const player = widget.play(() => run);
  const misses = $derived(run.accesses[player.state.made - 1]?.misses ?? 0);
</script>

<Widget {...inSandbox(t, references, params.frames, player.state.made)}>
  <Controls>
    <StringField {error} />
    <Param name="frames" />
    <Param name="policy" />
  </Controls>
  <Player {player} legend={false} stepMs={1800}>
    {@const { state } = player}
    <Strip accesses={run.accesses} made={state.made} />
    <div class="both">
      <div>
        <p>{say('ring')}</p>
        <Dial {state} bits={params.policy === 'clock'} label={say('ringLabel')} />
      </div>
      <div>
        <p>{say(params.policy === 'opt' ? 'set' : 'queue')}</p>
        <Queue policy={params.policy} {state} frames={params.frames} />
        <p data-misses>{t('reference-string.misses', { count: misses })}</p>
      </div>
    </div>
  </Player>
</Widget>

<style>
  .both {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem 1.5rem;
  }

  p {
    margin-block: 0.3rem;
    font-size: 0.875rem;
    font-weight: 650;
  }
</style>
