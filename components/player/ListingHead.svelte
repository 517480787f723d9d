<!-- The line above a listing, in a player or in the text. It links to the real function. -->
<script lang="ts">
  import type { Listing } from '../../src/listings/render.ts';
  import type { Translator } from '../../src/strings/translate.ts';

  const { listing, t }: { listing: Listing; t: Translator } = $props();
</script>

<p>
  <span>{t('player.listing')}</span>
  {#if listing.kernelUrl}
    <a href={listing.kernelUrl} target="_top" title={t('player.realFunction')}>
      <code>{listing.kernelName}</code>
    </a>
  {/if}
</p>

<style>
  p {
    display: flex;
    justify-content: space-between;
    gap: 1rem;
    margin: 0;
    padding: 0.4rem 0.75rem;
    border-bottom: 1px solid var(--rule);
    color: var(--ink-soft);
    font-size: 0.8125rem;
    white-space: nowrap;
  }

  a {
    overflow: hidden;
    color: var(--accent);
    text-overflow: ellipsis;
  }
</style>
