<!-- A reference string, with the hits and misses of the accesses made so far. -->
<script lang="ts">
  import type { PolicyAccess } from '@reclaim-book/engine/policies/steps';
  import { useText } from '../views/text.ts';

  interface Props {
    accesses: readonly PolicyAccess[];
    /** How many have begun. The last of them is the present one. */
    made: number;
  }

  const { accesses, made }: Props = $props();
  const t = useText();
</script>

<ol aria-label={t('reference-string.accesses')}>
  {#each accesses as { page, hit }, at (at)}
    {@const outcome = at >= made ? undefined : hit ? 'hit' : 'miss'}
    <li class={outcome} aria-current={at === made - 1 ? 'step' : undefined}>
      <code>{page}</code>
      <small>{outcome ? t(`reference-string.${outcome}`) : ''}</small>
    </li>
  {/each}
</ol>

<style>
  ol {
    display: flex;
    flex-wrap: wrap;
    gap: 0.2rem;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    display: grid;
    grid-template-rows: 1.2rem 0.9rem;
    place-items: center;
    min-width: 1.75rem;
    border: 1px solid var(--rule);
    border-radius: 0.2rem;
    line-height: 1;
    print-color-adjust: exact;
  }

  small {
    font-size: 0.6875rem;
  }

  .hit {
    color: var(--good);
  }

  .miss {
    border-color: var(--bad);
    background: var(--bad-wash);
    color: var(--bad);
  }

  [aria-current] {
    outline: 2px solid var(--ink);
  }
</style>
