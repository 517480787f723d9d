<script lang="ts">
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import Player from '../../player/Player.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import Columns from '../../views/Columns.svelte';
  import { PARAMS, RULES, threePasses } from './model.ts';
  import Scales from './Scales.svelte';
  import Targets from './Targets.svelte';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say } = widget;
  const player = widget.play(() => threePasses(params));
  const { pass } = $derived(player.step);
</script>

<Widget>
  <Controls>
    <Param name="reread" />
    <Param name="streamed" />
    <Param name="swapped" disabled={!params.swap} />
    <Param name="swap" />
    <Param name="tight" />
    <!-- Last, so that a phone shows it together with the balance. -->
    <Param name="swappiness" />
  </Controls>
  <Player {player} code="below" legend={false}>
    <Columns min="22rem">
      <Scales {pass} swappiness={params.swappiness} />
      <ol aria-label={say('rules')}>
        {#each RULES as rule (rule)}
          <li aria-current={rule === pass.rule} data-rule={rule}>
            {say(`rule.${rule}`)} <b>{say(`rule.${rule}.then`)}</b>
          </li>
        {/each}
      </ol>
    </Columns>
    <Targets {pass} />
  </Player>
</Widget>

<style>
  ol {
    margin: 0;
    padding: 0;
    font-size: 0.875rem;
    list-style-position: inside;
  }

  li {
    padding: 0.35rem 0.5rem;
    border-inline-start: 3px solid var(--rule);
    color: var(--ink-soft);
  }

  [aria-current='true'] {
    border-color: var(--warn);
    background: var(--lit);
    color: var(--ink);
  }
</style>
