<!-- From a page down to its ptes: the page, the anon_vmas or the file, the regions, the ptes. -->
<script lang="ts">
  import type { Snapshot } from '@reclaim-book/engine/core/snapshot';
  import { useWidget } from '../../player/widget.svelte.ts';
  import Page from '../../views/Page.svelte';
  import PageRef from '../../views/PageRef.svelte';
  import Edges, { type Edge } from './Edges.svelte';
  import { FAMILY, PARENTS, type Hub, type Visit } from './model.ts';

  interface Props {
    state: Snapshot;
    page: string;
    hubs: readonly Hub[];
    visits: Record<string, Visit>;
    /** The process whose region is being visited. */
    now: unknown;
    finished: boolean;
  }

  const { state, page, hubs, visits, now, finished }: Props = $props();
  const { say, t } = useWidget();
  const columnOf = (name: string): number => FAMILY.findIndex((one) => one === name);
  const { kind } = $derived(state.pages[page]);
  const { owner: top, members: listed } = $derived(hubs.filter(({ chosen }) => chosen)[0]);
  const lookOf = (name: string): Edge['look'] => (name === now ? 'now' : 'path');
  const fans = $derived(
    hubs.flatMap(({ owner, members, chosen }) =>
      members.map((name): Edge => {
        return { from: columnOf(owner), to: columnOf(name), look: chosen ? lookOf(name) : 'faint' };
      }),
    ),
  );
  const drops = $derived(
    FAMILY.map((name, at): Edge => {
      return { from: at, to: at, look: name in visits ? lookOf(name) : 'faint' };
    }),
  );
  const verdictOf = (name: string): string =>
    visits[name] ?? (!listed.includes(name) ? 'unlisted' : finished ? 'skipped' : 'waiting');
</script>

<div class="tree">
  <div class="top" style:grid-column={columnOf(top) + 1}><Page page={state.pages[page]} /></div>
  <Edges edges={[{ from: columnOf(top), to: columnOf(top), look: 'path' }]} height="1.1rem" />
  {#each hubs as { owner, chosen } (owner)}
    <p class="node" class:chosen style:grid-column={columnOf(owner) + 1}>
      <code>{kind === 'anon' ? 'anon_vma' : 'i_mmap'}</code>
      <small>{say(`hub.${kind}`, { owner })}</small>
    </p>
  {/each}
  <Edges edges={fans} height="3rem" />
  {#each FAMILY as name (name)}
    {@const parent = PARENTS[name]}
    <p class="node" class:chosen={listed.includes(name)} class:now={name === now}>
      <b>{say('region', { name })}</b>
      <small>{parent ? say('child', { parent }) : say('founder')}</small>
    </p>
  {/each}
  <Edges edges={drops} height="1.1rem" />
  {#each state.processes as { name, regions } (name)}
    {@const [pte] = regions[0].ptes}
    <p class="node pte" class:now={name === now} data-pte={name}>
      <small>{say('pte', { name })}</small>
      {#if pte.kind === 'page'}
        <PageRef {state} name={pte.page} />
        <small class:young={pte.young}>{say(pte.young ? 'young' : 'old')}</small>
      {:else}
        {t(`views.pte.${pte.kind}`, pte.kind === 'swap' ? { slot: pte.slot } : {})}
      {/if}
    </p>
  {/each}
  {#each FAMILY as name (name)}
    <p class="visit {verdictOf(name)}" data-visit={name}>
      <span class="unseen">{name}: </span>{say(`visit.${verdictOf(name)}`)}
    </p>
  {/each}
</div>

<style>
  .tree {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr));
    font-size: 0.8125rem;
    line-height: 1.2;
    text-align: center;
  }

  /* Room for the ring that marks the page. */
  .top {
    padding-top: 0.3rem;
  }

  .node {
    display: grid;
    align-content: start;
    justify-items: center;
    gap: 0.1rem;
    margin-inline: 2px;
    padding-block: 0.3rem;
    border: 1px dashed var(--rule-strong);
    border-radius: var(--radius);
  }

  .pte {
    height: 4rem;
    border-style: solid;
    white-space: nowrap;
  }

  .chosen {
    border: 1px solid var(--accent);
    background: var(--accent-wash);
  }

  .now {
    border-color: var(--warn);
    background: var(--lit);
  }

  small {
    padding-inline: 0.2rem;
    border-radius: 0.2rem;
    color: var(--ink-soft);
    font-size: 0.75rem;
  }

  small.young {
    color: var(--good);
    font-weight: 700;
  }

  .visit {
    height: 2lh;
    margin: 0.3rem 2px 0;
    color: var(--ink-soft);
  }

  .visit:is(.young, .unmapped) {
    color: var(--good);
    font-weight: 650;
  }

  .visit.miss {
    color: var(--bad);
  }
</style>
