<!-- The function that decides a step, with how often each of its lines ran. -->
<script lang="ts">
  import Listing from '../player/Listing.svelte';
  import { useWidget } from '../player/widget.svelte.ts';
  import Text from '../views/Text.svelte';
  import type { Profile } from './profile.ts';

  const { listing, lit, count }: Profile = $props();
  const { t, say } = useWidget();
</script>

<div class="profile" class:idle={count === 0}>
  <div class="box"><div><Listing {listing} {lit} /></div></div>
  <p>
    {#if count === undefined}<Text text={say('formula')} />
    {:else}{t(count > 0 ? 'case.ran' : 'case.idle', { count })}{/if}
  </p>
</div>

<style>
  .profile {
    display: grid;
    grid-template-rows: minmax(17rem, 1fr) auto;
    gap: 0.3rem;
  }

  /* The listing fills its box and never sizes it, so a longer function moves nothing. */
  .box {
    position: relative;
  }

  .box > div {
    position: absolute;
    inset: 0;
  }

  p {
    color: var(--ink-soft);
    font-size: 0.8125rem;
  }

  .box :global([data-ran]::before) {
    content: attr(data-ran);
    float: inline-end;
    margin-inline-start: 0.5rem;
    color: var(--accent);
    font-family: var(--font-ui);
    font-weight: 650;
    text-indent: 0;
  }

  .idle .box :global(.listing .line[aria-current]) {
    border-inline-start: 3px dotted var(--rule-strong);
    padding-inline-start: calc(0.75rem + var(--hang) - 3px);
    background: var(--paper-raised);
    box-shadow: none;
  }
</style>
