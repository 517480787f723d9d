<script lang="ts">
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import Readout from '../../views/Readout.svelte';
  import { ageHistory, PARAMS, withAnotherUse } from './model.ts';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say } = widget;
  const { scans, script, givenUpAt } = $derived(ageHistory(params));
  const top = $derived(Math.max(14, ...scans.flatMap(({ before = 0, age = 0 }) => [before, age])));
  const height = (age = 0): string => `${(85 * age) / top}%`;
</script>

<Widget {script}>
  <Controls><Param name="by" /></Controls>
  <div>
    <p>{say('axis')}</p>
    <ol class={params.by}>
      {#each scans as { uses, before, age }, at (at)}
        <li>
          <span class="plot">
            {#if age !== undefined}
              <span class="before" style:height={height(before)}></span>
              <span class="after" style:height={height(age)}><b data-age>{age}</b></span>
            {/if}
          </span>
          <small>{at + 1}</small>
          <button
            type="button"
            class={['button', { used: uses > 0 }]}
            aria-label={say('uses', { scan: at + 1, count: uses })}
            onclick={() => (params.uses = withAnotherUse(params.uses, at))}
          >
            {uses}
          </button>
        </li>
      {/each}
    </ol>
    <p>{say('buttons')}</p>
  </div>
  <div role="status">
    <Readout
      name="fate"
      label={say('fate')}
      value={givenUpAt ? say('givenUp', { scan: givenUpAt }) : say('stays')}
    />
  </div>
</Widget>

<style>
  p,
  small {
    color: var(--ink-soft);
    font-size: 0.8125rem;
  }

  ol {
    --tone: var(--anon);
    --wash: var(--anon-wash);
    display: grid;
    grid-template-columns: repeat(12, minmax(0, 1fr));
    gap: clamp(1px, 0.6cqi - 1px, 0.4rem);
    margin: 0 0 0.2rem;
    padding: 0;
    list-style: none;
  }

  .read {
    --tone: var(--file);
    --wash: var(--file-wash);
  }

  li {
    display: grid;
    text-align: center;
  }

  .plot {
    position: relative;
    height: 10rem;
    border-bottom: 1px solid var(--rule-strong);
  }

  .plot > span {
    position: absolute;
    bottom: 0;
    print-color-adjust: exact;
  }

  .before {
    inset-inline: 8% 72%;
    background: var(--rule-strong);
    opacity: 0.55;
  }

  .after {
    inset-inline: 30% 8%;
    background: var(--tone);
  }

  b {
    position: absolute;
    inset: auto -0.3rem 100%;
    font-size: 0.875rem;
  }

  li .button {
    min-width: 0;
    padding: 0;
  }

  li .used {
    border-color: var(--tone);
    background: var(--wash);
  }
</style>
