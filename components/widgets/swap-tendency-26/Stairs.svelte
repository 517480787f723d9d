<!-- The three terms of swap tendency, stacked against the line at 100, at each priority so far. -->
<script lang="ts">
  import { useWidget } from '../../player/widget.svelte.ts';
  import Text from '../../views/Text.svelte';
  import type { Tendency } from './model.ts';

  /** `reached` is left out until the run has worked out the sum. */
  const { all, reached }: { all: readonly Tendency[]; reached?: number } = $props();
  const { say } = useWidget();
  const TERMS = ['swappiness', 'mapped', 'distress'];
  const top = $derived(Math.max(200, ...all.map((one) => one.tendency)));
  const now = $derived(all.find(({ priority }) => priority === reached));
</script>

<div>
  <p data-readout="tendency"><b>{say(`sum.${now?.outcome ?? 'unknown'}`, { ...now })}</b></p>
  <div class="plot" role="img" aria-label={say('stairs')} style:--unit="{9 / top}rem">
    {#each all as { priority, swappiness, distress, tendency, outcome } (priority)}
      <div class={['column', outcome, { chosen: priority === reached }]}>
        <small>{priority}</small>
        {#if now && priority >= now.priority}
          {#each [swappiness, tendency - swappiness - distress, distress] as size, at (at)}
            <i class={TERMS[at]} style:--size={size}></i>
          {/each}
          <small class="sum">{tendency}</small>
        {/if}
      </div>
    {/each}
    <span class="line">100</span>
  </div>
  <p class="key">
    {#each TERMS as term (term)}
      <span><i class={term}></i> <Text text={say(`term.${term}`)} /></span>
    {/each}
    <span class="axis">{say('axis')}</span>
  </p>
</div>

<style>
  p {
    font-size: 0.875rem;
  }

  .plot {
    position: relative;
    display: flex;
    height: 11.5rem;
    padding-left: 1.4rem;
  }

  .column {
    display: flex;
    flex: 1 1 0;
    flex-direction: column-reverse;
    min-width: 0;
    padding-inline: 2px;
  }

  .chosen {
    background: var(--lit);
    outline: 1px solid var(--warn);
  }

  small {
    align-self: center;
    font-size: 0.6875rem;
    line-height: 1.2rem;
  }

  .sum {
    margin-bottom: auto;
    line-height: 1rem;
  }

  .reclaim .sum {
    color: var(--bad);
    font-weight: 700;
  }

  i {
    height: calc(var(--size) * var(--unit));
    print-color-adjust: exact;
  }

  .swappiness {
    background: var(--rule-strong);
  }

  .mapped {
    background: repeating-linear-gradient(135deg, var(--accent) 0 2px, var(--accent-wash) 0 4px);
  }

  .distress {
    background: var(--bad);
  }

  .line {
    position: absolute;
    inset: auto 0 calc(1.2rem + 100 * var(--unit));
    border-bottom: 1px solid var(--ink);
    font-size: 0.6875rem;
    font-weight: 700;
  }

  .key {
    display: flex;
    flex-wrap: wrap-reverse;
    gap: 0 0.8rem;
    color: var(--ink-soft);
    font-size: 0.8125rem;
  }

  .key i {
    display: inline-block;
    width: 0.7rem;
    height: 0.7rem;
  }

  .axis {
    width: 100%;
    text-align: center;
  }
</style>
