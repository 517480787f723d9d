<script lang="ts">
  import { PAGE_KB } from '@reclaim-book/engine/core/frame';
  import { formatKb } from '@reclaim-book/engine/proc/format';
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import Columns from '../../views/Columns.svelte';
  import Readout from '../../views/Readout.svelte';
  import SizeBar from '../../views/SizeBar.svelte';
  import { bothEras, PARAMS, scriptOf } from './model.ts';

  const props: WidgetProps = $props();
  const { params, say } = new WidgetState(() => props, PARAMS);
  const eras = $derived(bothEras(params));
  const script = $derived(`# ${say('script', params)}\n${scriptOf(eras[0])}`);
  const whole = $derived(Math.max(...eras.map(({ high }) => high)));
  const part = (name: string, size: number, tone: string) => {
    const shown = formatKb(size * PAGE_KB, props.catalog.locale);
    return { name, size, tone, shown, label: say(name) };
  };
</script>

<Widget {script}>
  <Controls>
    <Param name="gigabytes" />
    <Param name="factor" />
  </Controls>
  {#each eras as { kernel, min, low, high } (kernel)}
    <SizeBar
      label={say(kernel)}
      {whole}
      parts={[
        part('reserve', min, 'bad'),
        part('headroom', low - min, 'warn'),
        part('refill', high - low, 'good'),
      ]}
    />
  {/each}
  <Columns>
    {#each eras as { kernel, milliseconds } (kernel)}
      <Readout
        name={kernel}
        label={say('time', { kernel: say(kernel) })}
        value={say('milliseconds', { count: Math.round(milliseconds) })}
      />
    {/each}
  </Columns>
</Widget>
