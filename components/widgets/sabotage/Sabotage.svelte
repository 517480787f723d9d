<script lang="ts">
  import { untrack } from 'svelte';
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import { Background } from '../../player/background.svelte.ts';
  import type { WidgetProps } from '../../player/props.ts';
  import Running from '../../player/Running.svelte';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import Columns from '../../views/Columns.svelte';
  import Readout from '../../views/Readout.svelte';
  import Text from '../../views/Text.svelte';
  import { PARAMS, type Verdict } from './model.ts';

  const MOST_FACTS = 4;

  const props: WidgetProps & { first: Verdict[] } = $props();
  const { params, say } = new WidgetState(() => props, PARAMS);
  const work = new Background(
    () => new Worker(new URL('./verdicts.worker.ts', import.meta.url), { type: 'module' }),
    { ...params },
    untrack(() => props.first),
  );
  $effect(() => work.ask({ ...params }));

  let picked = $state<string>();
  const caught = $derived(work.result.filter(({ disagreement }) => disagreement));
  const shown = $derived(work.result.find(({ name }) => name === picked) ?? caught.at(0));
</script>

<Widget script={(shown ?? work.result[0]).script}>
  <Controls>
    <Param name="pagevec" onchange={() => (picked = undefined)} />
    <Param name="useOnce" onchange={() => (picked = undefined)} />
  </Controls>
  <Running {work}>
    <Readout
      name="identical"
      label={say('identical')}
      value={say('count', { count: work.result.length - caught.length, all: work.result.length })}
      tone={caught.length > 0 ? 'bad' : 'good'}
    />
    <div class="recordings">
      {#each work.result as { name, disagreement } (name)}
        <button
          type="button"
          class:differs={disagreement}
          title={name}
          aria-label={say(disagreement ? 'differs' : 'agrees', { name }).replaceAll('`', '')}
          aria-pressed={name === shown?.name}
          onclick={() => (picked = name)}
        >
          {disagreement ? '✗' : '✓'}
        </button>
      {/each}
    </div>
    <div class="detail" role="status">
      {#if shown?.disagreement}
        {@const { command, ...facts } = shown.disagreement}
        <p><Text text={say('first', { name: shown.name, command })} /></p>
        <Columns min="18rem">
          {#each ['recorded', 'computed'] as const as side (side)}
            <div class="facts">
              <b>{say(side)}</b>
              {#each facts[side].slice(0, MOST_FACTS) as fact (fact)}<code>{fact}</code>{/each}
              {#if facts[side].length > MOST_FACTS}…{:else if facts[side].length === 0}–{/if}
            </div>
          {/each}
        </Columns>
      {:else if shown}
        <Text text={say('agrees', { name: shown.name })} />
      {/if}
    </div>
  </Running>
</Widget>

<style>
  .recordings {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem;
  }

  button {
    width: 1.9rem;
    height: 1.9rem;
    padding: 0;
    border: 0;
    border-radius: 0.2rem;
    background: var(--good-wash);
    color: var(--good);
    cursor: pointer;
  }

  .differs {
    background: var(--bad);
    color: var(--paper-raised);
  }

  [aria-pressed='true'] {
    box-shadow: 0 0 0 2px var(--ink);
  }

  .facts {
    display: grid;
    margin-top: 0.4rem;
    font-size: 0.875rem;
  }
</style>
