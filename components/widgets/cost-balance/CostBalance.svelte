<script lang="ts">
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import SizeBar, { type Part } from '../../views/SizeBar.svelte';
  import { anonShare, PARAMS, scriptOf } from './model.ts';

  const props: WidgetProps = $props();
  const { params, say } = new WidgetState(() => props, PARAMS);
  const script = $derived(`# ${say('script')}\n${scriptOf(params.swappiness)}`);

  function split(prefix: string, anon: number): Part[] {
    return Object.entries({ anon, file: 100 - anon }).map(([tone, size]) => {
      const shown = say('percent', { size });
      return { name: `${prefix}-${tone}`, label: say(tone), tone, size, shown };
    });
  }
</script>

<Widget {script}>
  <Controls>
    <Param name="swappiness" />
    <Param name="anon" />
    <Param name="file" />
  </Controls>
  <SizeBar
    label={say('asked')}
    parts={split('asked', anonShare({ ...params, anon: 0, file: 0 }))}
  />
  <SizeBar label={say('given')} parts={split('given', anonShare(params))} />
</Widget>
