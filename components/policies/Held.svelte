<!-- One frame under a classic policy: empty, or a page's number and perhaps its accessed bit. -->
<script lang="ts">
  import type { PolicyState } from '@reclaim-book/engine/policies/steps';
  import '../views/kinds.css';
  import { useText } from '../views/text.ts';

  interface Props {
    state: PolicyState;
    page?: number;
    bit?: boolean;
    /** Pages travel only within one place. */
    place?: string;
  }

  const { state, page, bit = false, place }: Props = $props();
  const t = useText();
</script>

{#if page === undefined}
  <span class="kind free"></span>
{:else}
  {@const set = state.accessed.includes(page)}
  <span class="kind" data-page={place && `${place} ${page}`}>
    <code>{page}</code>
    {#if bit}<small class:set>{t('reference-string.bit', { value: Number(set) })}</small>{/if}
  </span>
{/if}

<style>
  span {
    display: inline-grid;
    place-content: center;
    justify-items: center;
    box-sizing: border-box;
    min-width: 2.4rem;
    height: 2.5rem;
    font-weight: 650;
    line-height: 1.1;
  }

  small {
    padding-inline: 0.2rem;
    border-radius: 0.2rem;
    color: var(--ink-soft);
    font-size: 0.6875rem;
    font-weight: 500;
  }

  .set {
    background: var(--good);
    color: var(--paper-raised);
  }
</style>
