<!-- Steps through a run: the transport, one sentence, the picture, and the code that ran. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Legend from '../views/Legend.svelte';
  import Stage from '../views/Stage.svelte';
  import Text from '../views/Text.svelte';
  import { later } from './later.svelte.ts';
  import { placeAt } from './listing.ts';
  import Listing from './Listing.svelte';
  import type { Player } from './player.svelte.ts';
  import { isSnapshot } from './run.ts';
  import Transport from './Transport.svelte';

  interface Props {
    player: Player;
    /** Where the listing goes on a wide screen. */
    code?: 'beside' | 'below';
    stepMs?: number;
    /** False for a picture that draws no single pages. */
    legend?: boolean;
    /** Controls that act on the current step. */
    actions?: Snippet;
    children: Snippet;
  }

  const { player, code = 'beside', stepMs, legend = true, actions, children }: Props = $props();
  const place = $derived(placeAt(player.listings, player.steps, player.index));
  const states = $derived(player.steps.map((step) => step.state).filter(isSnapshot));
  const { page } = $derived(player.step.data);
  let selected = $state<string>();
  const details = later(
    () => selected,
    () => import('./PageDetails.svelte'),
  );
  const PageDetails = $derived(details()?.default);
</script>

<div class="player" data-event={player.step.id}>
  <div class="bar">
    <Transport {player} {stepMs} />
    <p class="narration" aria-live={player.playing ? 'off' : 'polite'} aria-atomic="true">
      <Text text={player.say(player.step)} />
    </p>
  </div>
  <div class="panes" class:beside={place && code === 'beside'}>
    <div class="picture">
      {@render actions?.()}
      <Stage
        moment={player.step}
        subject={typeof page === 'string' ? page : undefined}
        bind:selected
      >
        {@render children()}
      </Stage>
      {#if selected && PageDetails && isSnapshot(player.state)}
        <PageDetails
          {player}
          state={player.state}
          name={selected}
          onclose={() => (selected = undefined)}
        />
      {/if}
      {#if legend}<Legend {states} />{/if}
    </div>
    {#if place}
      <div class="source">
        <div><Listing listing={place.listing} lit={place.lit} borrowed={place.borrowed} /></div>
      </div>
    {/if}
  </div>
</div>

<style>
  .bar {
    z-index: 2;
    padding-block: 0.4rem 0.6rem;
    background: var(--paper-raised);
  }

  /* The picture can be taller than a phone, and the reader must see it change. */
  @media screen and (min-height: 36rem) {
    .bar {
      position: sticky;
      top: var(--sl-nav-height, 0);
    }

    .panes :global(:is(a, button, input, [tabindex])) {
      scroll-margin-top: 12rem;
    }
  }

  .narration {
    box-sizing: content-box;
    min-height: 4lh;
    margin-top: 0.4rem;
    padding: 0.4rem 0.75rem;
    border-inline-start: 3px solid var(--warn);
    background: var(--warn-wash);
    font-size: 0.9375rem;
    line-height: 1.35;
  }

  .panes,
  .picture {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 0.9rem;
  }

  /* The listing fills its box and never sizes it, so a longer function moves nothing. */
  .source {
    position: relative;
    min-height: 17rem;
  }

  .source > div {
    position: absolute;
    inset: 0;
  }

  @container (min-width: 36rem) {
    .narration {
      min-height: 2lh;
      font-size: 1.0625rem;
    }
  }

  @container (min-width: 52rem) {
    .beside {
      grid-template-columns: minmax(0, 1fr) minmax(0, 1.2fr);
      gap: 1.25rem;
    }

    .beside .source {
      min-height: 20rem;
    }
  }
</style>
