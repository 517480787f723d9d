<!-- Free memory as water: programs drain it, and two taps refill it. -->
<script lang="ts">
  import type { Sample } from '@reclaim-book/engine/core/series';
  import { useWidget } from '../../player/widget.svelte.ts';

  interface Props {
    now: Sample;
    /** The free pages that would fill it to the brim. */
    capacity: number;
    stalled: boolean;
  }

  const { now, capacity, stalled }: Props = $props();
  const { say, t } = useWidget();
  const height = (pages: number): string => `${(100 * pages) / capacity}%`;
</script>

<div class="plumbing">
  <p class:on={now.kswapdAwake} data-tap="kswapd">{say(now.kswapdAwake ? 'awake' : 'asleep')}</p>
  <p class="direct" class:on={stalled}>{say(stalled ? 'stalled' : 'notStalled')}</p>
  <div class="tank">
    <div class="water" style:height={height(now.free)}></div>
    {#each ['min', 'low', 'high'] as const as mark (mark)}
      <span class={mark} style:bottom={height(now[mark])}><small>{say(mark)}</small></span>
    {/each}
  </div>
  <b data-readout="free">{t('views.pages', { count: now.free })}</b>
</div>

<style>
  .plumbing {
    display: grid;
    grid-template-rows: auto auto minmax(9rem, 1fr) auto;
    gap: 0.2rem;
    font-size: 0.8125rem;
    text-align: center;
  }

  p {
    border-radius: var(--radius);
    background: var(--paper-sunken);
    color: var(--ink-soft);
    white-space: nowrap;
  }

  .on {
    background: var(--warn-wash);
    color: var(--warn);
    font-weight: 650;
  }

  .direct.on {
    background: var(--bad-wash);
    color: var(--bad);
  }

  .tank {
    position: relative;
    margin-inline: 2rem;
    border: 2px solid var(--ink-soft);
    border-top: 0;
  }

  .water,
  span {
    position: absolute;
    inset-inline: 0;
  }

  .water {
    bottom: 0;
    border-top: 2px solid var(--accent);
    background: var(--accent-wash);
    print-color-adjust: exact;
  }

  span {
    border-top: 1px dashed var(--ink-soft);
  }

  /* The marks lie close together, so their names take alternate sides. */
  small {
    position: absolute;
    right: calc(100% + 0.3rem);
    font-size: 0.75rem;
    translate: 0 -55%;
  }

  .low small {
    right: auto;
    left: calc(100% + 0.3rem);
  }

  /* On a phone the chart shows the level, and must stay near the controls. */
  @container (width < 36rem) {
    .plumbing {
      grid-template: auto / 1fr 1fr 4.5rem;
    }

    .tank {
      display: none;
    }
  }

  @media (prefers-reduced-motion: no-preference) {
    .water {
      transition: height 0.5s;
    }
  }
</style>
