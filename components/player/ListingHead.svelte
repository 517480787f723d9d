<!-- The line above a listing, in a player or in the text. It links to the real function. -->
<script lang="ts">
  import type { Listing } from '../../src/listings/render.ts';
  import type { Translator } from '../../src/strings/translate.ts';

  interface Props {
    listing: Listing;
    t: Translator;
    /** The step has no line, so this is the nearest one's code. */
    borrowed?: boolean;
  }

  const { listing, t, borrowed }: Props = $props();
</script>

<p>
  <span>{t(borrowed ? 'player.borrowed' : 'player.listing')}</span>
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
    /* Clear of the underscores. */
    text-underline-offset: 0.3em;
  }
</style>
