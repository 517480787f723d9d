<script lang="ts">
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import Slider from '../../controls/Slider.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import Columns from '../../views/Columns.svelte';
  import Text from '../../views/Text.svelte';
  import Gauge from './Gauge.svelte';
  import {
    atomicFloor,
    drained,
    kswapdRuns,
    PARAMS,
    reserveStops,
    sandboxScript,
    tryAllocation,
  } from './model.ts';
  import Zones from './Zones.svelte';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say } = widget;
  const TONES = { fast: 'good', above_min: 'warn', below_min: 'warn', stall: 'bad', fail: 'bad' };
  const machine = $derived(drained(params));
  const zone = $derived(machine.topZone);
  const kswapd = $derived.by(() => {
    if (tryAllocation(params, 'kernel').wakes) return 'woken';
    if (kswapdRuns(params)) return 'running';
    return zone.free > zone.watermarks.high ? 'asleep' : 'undisturbed';
  });

  function setLevel(level: number): void {
    params.level = level;
    params.awake = kswapdRuns(params);
  }

  const ram = (mb: number): string =>
    mb < 1024 ? say('mebibytes', { count: mb }) : say('gibibytes', { count: mb / 1024 });

  const stops = $derived(reserveStops(params.ram));
  const reserve = $derived(stops.includes(params.minFreeKbytes) ? params.minFreeKbytes : 0);
</script>

{#snippet outcome(name: string, state: string, tone: string)}
  <div class="notice {tone}" data-outcome={name}>
    <small><Text text={say(`who.${name}`)} /></small>
    <b>{say(`state.${state}`)}</b>
    <span>{say(`why.${state}`)}</span>
  </div>
{/snippet}

<Widget script={sandboxScript(params, machine)}>
  <Gauge
    zone={zone.name}
    free={zone.free}
    marks={{ atomic: atomicFloor(machine), ...zone.watermarks }}
    bind:level={() => params.level, setLevel}
  />
  <div aria-live="polite">
    <Columns min="16rem">
      {#each ['kernel', 'atomic'] as const as request (request)}
        {@const { path } = tryAllocation(params, request)}
        {@render outcome(request, path, TONES[path])}
      {/each}
      {@render outcome('kswapd', kswapd, kswapdRuns(params) ? 'warn' : 'good')}
    </Columns>
  </div>
  <Controls>
    <Param name="ram" format={ram} />
    <Slider
      label={say('param.minFreeKbytes')}
      max={stops.length - 1}
      shown={say(reserve ? 'reserve.set' : 'reserve.boot', {
        count: machine.sysctl.min_free_kbytes,
      })}
      bind:value={() => stops.indexOf(reserve), (at) => (params.minFreeKbytes = stops[at])}
    />
  </Controls>
  <Zones {machine} />
</Widget>

<style>
  .notice {
    display: grid;
    line-height: 1.3;
  }

  small,
  span {
    font-size: 0.875rem;
  }

  b {
    color: var(--tone);
    font-size: 1.125rem;
  }

  span {
    min-height: 2lh;
  }
</style>
