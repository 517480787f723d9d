<!-- Each list as a bar, with the part at its tail that this pass may scan. -->
<script lang="ts">
  import { findList } from '@reclaim-book/engine/core/inspect';
  import { EVICTABLE_LISTS } from '@reclaim-book/engine/linux-4.4/zone';
  import { useWidget } from '../../player/widget.svelte.ts';
  import { PARAMS, type Pass } from './model.ts';

  const { pass }: { pass: Pass } = $props();
  const { say } = useWidget();
  const LONGEST = PARAMS.reread.max;
</script>

<div class="targets">
  <b>{say('targets', { priority: pass.priority })}</b>
  {#each EVICTABLE_LISTS as name (name)}
    {@const { length } = findList(pass.before, name).pages}
    {@const target = pass.targets[name]}
    {@const kind = name.slice(-4)}
    <code>{name}</code>
    <span data-target={name}>{say('target', { target, length })}</span>
    <div aria-hidden="true" style:--tone="var(--{kind})">
      <i style:width="{(100 * (length - target)) / LONGEST}%" style:background="var(--{kind}-wash)"
      ></i>
      <i style:width="{(100 * target) / LONGEST}%" style:background="var(--tone)"></i>
    </div>
  {/each}
</div>

<style>
  .targets {
    display: grid;
    grid-template-columns: max-content 3.6rem 1fr;
    align-items: center;
    gap: 0.25rem 0.5rem;
    font-size: 0.875rem;
  }

  b {
    grid-column: 1 / -1;
  }

  .targets div {
    display: flex;
    height: 1.1rem;
  }

  i {
    box-shadow: inset 0 0 0 1px var(--tone);
    print-color-adjust: exact;
  }

  span {
    text-align: end;
  }
</style>
