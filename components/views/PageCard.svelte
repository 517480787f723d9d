<!-- One page's count, with who holds each reference, and its flags. -->
<script lang="ts">
  import { holdersOf } from '@reclaim-book/engine/core/inspect';
  import type { Snapshot } from '@reclaim-book/engine/core/snapshot';
  import { useText } from './text.ts';

  interface Props {
    state: Snapshot;
    name: string;
    /** The flags to show, set or not. */
    flags: readonly string[];
  }

  const { state, name, flags }: Props = $props();
  const t = useText();
  const page = $derived(state.pages[name]);
</script>

<div class="card" data-card={name}>
  <p>
    <code style:color="var(--{page?.kind ?? 'ink-soft'})">{name}</code>
    <b data-count>{t('views.count', { count: page?.count ?? 0 })}</b>
    {#each holdersOf(state, name) as holder, at (at)}
      <span class="holder">{t(`views.holder.${holder}`)}</span>
    {/each}
    {#if !page}<span>{t('views.slotUncached')}</span>{/if}
  </p>
  <p>
    {#each flags as flag (flag)}
      {#if page?.flags.includes(flag)}
        <code class="flag set" data-flag={flag}>{flag}</code>
      {:else}
        <code class="flag" aria-hidden="true">{flag}</code>
      {/if}
    {/each}
  </p>
</div>

<style>
  .card {
    display: grid;
    gap: 0.3rem;
    font-size: 0.875rem;
  }

  p {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0.2rem 0.3rem;
  }

  p > code:first-child:not(.flag) {
    font-weight: 650;
  }

  .holder {
    padding-inline: 0.35rem;
    border-radius: 1rem;
    background: var(--accent-wash);
    font-size: 0.8125rem;
  }

  .flag {
    padding-inline: 0.25rem;
    border: 1px solid var(--rule);
    border-radius: 0.2rem;
    color: var(--ink-soft);
  }

  /* As a PTE shows its clear bits. */
  .flag:not(.set) {
    text-decoration: line-through;
  }

  .set {
    border-color: var(--ink);
    background: var(--ink);
    color: var(--paper-raised);
    print-color-adjust: exact;
  }
</style>
