<!-- A labelled place that holds pages: the shape shared by lists, pagevecs and the disk's queue. -->
<script lang="ts">
  import type { Snapshot } from '@reclaim-book/engine/core/snapshot';
  import Page from './Page.svelte';
  import Text from './Text.svelte';
  import { useText } from './text.ts';

  interface Props {
    state: Pick<Snapshot, 'pages'>;
    names: readonly string[];
    label: string;
    note?: string;
    /** Draws the unused places up to this many. */
    capacity?: number;
    /** Words for its first and last page. */
    ends?: readonly [string, string];
    /** For a place that pages only pass through. */
    dashed?: boolean;
    small?: boolean;
    /** What tests find it by. */
    'data-list'?: string;
    'data-pagevec'?: string;
    'data-place'?: string;
  }

  const {
    state,
    names,
    label,
    note,
    capacity = 0,
    ends,
    dashed,
    small,
    'data-list': list,
    'data-pagevec': pagevec,
    'data-place': place,
  }: Props = $props();
  const t = useText();
  // A pagevec can hold one page twice.
  const keyOf = (name: string, at: number): string =>
    names.indexOf(name) === at ? name : `${name} ${at}`;
</script>

<div
  role="group"
  aria-label={label.replaceAll('`', '')}
  data-list={list}
  data-pagevec={pagevec}
  data-place={place}
>
  <p>
    <b><Text text={label} /></b>
    {#if note}<span><Text text={note} /></span>{/if}
  </p>
  <div class={['tray', { dashed, small }]}>
    {#if ends}<i>{ends[0]}</i>{/if}
    {#each names as name, at (keyOf(name, at))}
      <Page page={state.pages[name] ?? { name }} {small} />
    {:else}
      {#if capacity === 0}<span class="empty">{t('views.empty')}</span>{/if}
    {/each}
    {#each { length: Math.max(0, capacity - names.length) }, at (at)}
      <span class="place"></span>
    {/each}
    {#if ends}<i class="last">{ends[1]}</i>{/if}
  </div>
</div>

<style>
  p {
    display: flex;
    justify-content: space-between;
    gap: 0.75rem;
    margin-bottom: 0.15rem;
    font-size: 0.875rem;
  }

  p span {
    white-space: nowrap;
  }

  p span,
  i,
  .empty {
    color: var(--ink-soft);
  }

  .tray {
    --size: 2.75rem;
    --gap: 0.3rem;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    row-gap: var(--gap);
    box-sizing: content-box;
    min-height: var(--size);
    padding: 0.35rem;
    padding-inline-end: calc(0.35rem - var(--gap));
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--paper);
  }

  .tray.tray > :global(:not(.last)) {
    margin-inline-end: var(--gap);
  }

  .small {
    --size: 2.1rem;
    --gap: 0.2rem;
  }

  .dashed {
    border: 1px dashed var(--rule-strong);
    background: none;
  }

  i {
    font-size: 0.6875rem;
    font-style: normal;
    letter-spacing: 0.05em;
    text-transform: uppercase;
    writing-mode: vertical-lr;
  }

  /* Room for the ring around a page. */
  i:first-child {
    padding-right: 0.1rem;
  }

  /* It has no width and no gap before it, so that it never wraps away from the last page. */
  .last {
    width: 0;
  }

  .tray:has(.last) {
    padding-inline-end: 1.1rem;
  }

  .empty {
    padding-inline: 0.3rem;
    font-size: 0.8125rem;
  }

  .place {
    box-sizing: border-box;
    width: 0.7rem;
    height: var(--size);
    border: 1px dashed var(--rule-strong);
    border-radius: 0.2rem;
  }
</style>
