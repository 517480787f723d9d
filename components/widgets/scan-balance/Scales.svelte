<!-- A balance. The heavier kind of page sinks, and gets more of the scan. -->
<script lang="ts">
  import { useWidget } from '../../player/widget.svelte.ts';
  import { KINDS, type Pass } from './model.ts';

  const { pass, swappiness }: { pass: Pass; swappiness: number } = $props();
  const { say } = useWidget();
  const MOST_TILT = 11;
  const { fractions, recent, rule } = $derived(pass);
  const tilt = $derived((MOST_TILT * (fractions.file - fractions.anon)) / fractions.whole);
  const priorities = $derived({ anon: swappiness, file: 200 - swappiness });
</script>

<div class="scales">
  <div class="stand">
    <div class="beam" style:rotate="{tilt}deg">
      {#each KINDS as kind (kind)}
        <div class="pan" style:rotate="{-tilt}deg" style:--tone="var(--{kind})">
          <svg viewBox="0 0 100 30" preserveAspectRatio="none" aria-hidden="true">
            <path d="M2 30 50 0 98 30" />
          </svg>
          <p style:background="var(--{kind}-wash)">
            {say(kind)}
            <b data-readout={kind}>
              {rule === 'weigh' ? fractions[kind] : say(fractions[kind] ? 'all' : 'spared')}
            </b>
          </p>
        </div>
      {/each}
    </div>
  </div>
  <div class="sums">
    {#each KINDS as kind (kind)}
      {@const { scanned, rotated } = recent[kind]}
      <p>
        {#if rule === 'weigh'}
          <b>{say('sum', { priority: priorities[kind], scanned, rotated })}</b>
          {say('recent', { scanned, rotated })}
        {:else}
          {say('unweighed')}
        {/if}
      </p>
    {/each}
  </div>
</div>

<style>
  .stand {
    position: relative;
    height: 8.2rem;
    padding-top: 1.7rem;
    box-sizing: border-box;
  }

  .stand::before {
    position: absolute;
    inset: 1.6rem calc(50% - 0.7rem) 0.4rem;
    background: var(--rule-strong);
    clip-path: polygon(42% 0, 58% 0, 70% 94%, 100% 100%, 0 100%, 30% 94%);
    content: '';
    print-color-adjust: exact;
  }

  .beam {
    position: relative;
    width: min(54%, 15rem);
    margin-inline: auto;
    border-top: 4px solid var(--ink);
    border-radius: 2px;
  }

  .pan {
    position: absolute;
    top: -2px;
    left: -3rem;
    width: 6rem;
    transform-origin: top;
  }

  .pan + .pan {
    left: calc(100% - 3rem);
  }

  svg {
    display: block;
    width: 100%;
    height: 1.7rem;
    fill: none;
    stroke: var(--rule-strong);
  }

  .pan p {
    display: grid;
    padding-block: 0.15rem;
    border: 2px solid var(--tone);
    border-radius: 0 0 1.2rem 1.2rem;
    font-size: 0.8125rem;
    line-height: 1.2;
    text-align: center;
  }

  .pan b {
    font-size: 1.25rem;
  }

  .sums {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0.5rem;
    color: var(--ink-soft);
    font-size: 0.8125rem;
    text-align: center;
  }

  .sums p {
    display: grid;
    align-content: start;
    min-height: 2lh;
  }

  .sums b {
    color: var(--ink);
  }

  @media (prefers-reduced-motion: no-preference) {
    .beam,
    .pan {
      transition: rotate 0.4s;
    }
  }
</style>
