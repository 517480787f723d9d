<!-- The tests of shrink_page_list, top to bottom. A page goes down until one turns it aside. -->
<script lang="ts">
  import { ISOLATED, listOf } from '@reclaim-book/engine/core/inspect';
  import type { Snapshot } from '@reclaim-book/engine/core/snapshot';
  import { useWidget } from '../../player/widget.svelte.ts';
  import Page from '../../views/Page.svelte';
  import { GATES, type Progress } from './gates.ts';

  const { state, progress }: { state: Snapshot; progress: readonly Progress[] } = $props();
  const { say } = useWidget();
</script>

<ol aria-label={say('gates')}>
  {#each GATES as gate (gate)}
    {@const here = progress.filter((one) => one.gate === gate)}
    {@const passing = here.find(({ fate }) => !fate)}
    <li class:passing data-gate={gate}>
      <span class="chute">
        {#if passing}<Page page={state.pages[passing.page]} small />{/if}
      </span>
      <b>{say(`gate.${gate}`)}</b>
      <span class="exit">
        {#each here.filter(({ fate }) => fate) as { page, fate } (page)}
          <span class="left {fate}">
            {#if listOf(state, page) === ISOLATED}
              <Page page={state.pages[page]} small />
            {:else}
              <code>{page}</code>
            {/if}
            {say(`fate.${fate}`)}
          </span>
        {/each}
      </span>
    </li>
  {/each}
</ol>

<style>
  ol {
    margin: 0;
    padding: 0;
    border-top: 1px solid var(--rule);
    list-style: none;
  }

  li {
    display: grid;
    grid-template-columns: 4.1rem minmax(0, 1fr) minmax(0, 1.5fr);
    align-items: center;
    gap: 0.4rem;
    min-height: 3.1rem;
    border-bottom: 1px solid var(--rule);
    font-size: 0.8125rem;
    line-height: 1.15;
  }

  .passing {
    background: var(--warn-wash);
  }

  .chute {
    display: grid;
    align-self: stretch;
    place-items: center;
    border-inline: 2px solid var(--rule-strong);
  }

  .chute:not(:has(*))::before {
    color: var(--ink-soft);
    content: '↓' / '';
  }

  .exit {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.6rem;
  }

  .left {
    display: grid;
    justify-items: center;
    color: var(--warn);
    font-size: 0.75rem;
  }

  .left code {
    color: var(--ink);
  }

  .activated {
    color: var(--accent);
  }

  .freed {
    color: var(--good);
  }
</style>
