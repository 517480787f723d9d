<!-- A zone's free pages against its watermarks. The marks are evenly spaced, above their labels. -->
<script lang="ts">
  import { standing } from '@reclaim-book/engine/proc/zone-findings';
  import type { ProcZone } from '@reclaim-book/engine/proc/zoneinfo';
  import { useWidget } from '../../player/widget.svelte.ts';
  import { gaugeShare, MARK_SHARES } from './model.ts';

  const { zone }: { zone: ProcZone } = $props();
  const { t, say } = useWidget();
  const MARKS = ['min', 'low', 'high'] as const;
  const TONES = { 'below-min': 'bad', 'below-low': 'warn', 'below-high': 'accent' };
  const filled = $derived(gaugeShare(zone));
  const level = $derived(standing(zone));
</script>

<div data-zone="{zone.node} {zone.name}">
  <p>
    <b>{say('zone', { node: String(zone.node), zone: zone.name })}</b>
    {say('free', { count: zone.free, standing: t(`proc.standing.${level}`) })}
  </p>
  <div class="gauge">
    <i
      class:beyond={filled === 1}
      style:width="{100 * filled}%"
      style:background="var(--{level === 'above-high' ? 'good' : TONES[level]})"
    ></i>
    {#each MARK_SHARES as share (share)}<span style:left="{100 * share}%"></span>{/each}
  </div>
  <p class="marks">
    {#each MARKS as mark (mark)}
      <span><code>{mark}</code> {t('views.number', { value: zone[mark] })}</span>
    {/each}
  </p>
</div>

<style>
  p {
    font-size: 0.875rem;
  }

  b {
    display: block;
  }

  .gauge {
    position: relative;
    height: 1rem;
    margin-block: 0.4rem;
    background: var(--paper-sunken);
    print-color-adjust: exact;
  }

  i {
    display: block;
    height: 100%;
  }

  .beyond {
    clip-path: polygon(0 0, calc(100% - 0.7rem) 0, 100% 50%, calc(100% - 0.7rem) 100%, 0 100%);
  }

  .gauge span {
    position: absolute;
    inset-block: -0.25rem;
    width: 2px;
    outline: 1px solid var(--paper-raised);
    background: var(--ink);
  }

  .marks {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    text-align: center;
    color: var(--ink-soft);
  }
</style>
