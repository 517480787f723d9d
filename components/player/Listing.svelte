<!-- One of the engine's functions, with the lines of a tracepoint lit and in view. -->
<script lang="ts">
  import '../../src/styles/listing.css';
  import { useText } from '../views/text.ts';
  import { litHtml, type Place } from './listing.ts';
  import ListingHead from './ListingHead.svelte';

  const { listing, lit, borrowed }: Place = $props();
  const t = useText();
  const html = $derived(litHtml({ listing, lit }));
  let pane: HTMLElement;

  // Scrolls the pane alone: scrollIntoView would move the page as well.
  $effect(() => {
    const line = html ? pane.querySelector<HTMLElement>('[aria-current]') : null;
    pane.scrollTop = line ? line.offsetTop - pane.clientHeight * 0.45 : 0;
  });
</script>

<div class="code" data-listing={listing.name}>
  <ListingHead {listing} {t} {borrowed} />
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
  <div class="pane" role="group" tabindex="0" aria-label={listing.name} bind:this={pane}>
    <!-- eslint-disable-next-line svelte/no-at-html-tags -- cut from our own source by the build -->
    {@html html}
  </div>
</div>

<style>
  .code {
    --listing-size: 0.75rem;
    display: flex;
    flex-direction: column;
    height: 100%;
    border-radius: var(--radius);
    background: var(--paper-sunken);
  }

  .pane {
    position: relative;
    flex: 1;
    min-height: 0;
    padding-block: 0.5rem;
    overflow-y: auto;
  }
</style>
