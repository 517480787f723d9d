<script lang="ts">
  import Controls from '../../controls/Controls.svelte';
  import Param from '../../controls/Param.svelte';
  import Player from '../../player/Player.svelte';
  import type { WidgetProps } from '../../player/props.ts';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import '../../views/kinds.css';
  import { moreThanRam, PARAMS, withTouch } from './model.ts';

  const props: WidgetProps = $props();
  const widget = new WidgetState(() => props, PARAMS);
  const { params, say } = widget;
  const player = widget.play(() => moreThanRam(params));
  const memory = $derived(player.state);

  function touch(page: number): void {
    params.touches = withTouch(params.touches, player.step.begun, page);
    player.go(player.steps.findLastIndex((step) => step.id === 'touch'));
  }
</script>

<Widget>
  <Controls><Param name="frames" /></Controls>
  <Player {player} legend={false} stepMs={1800}>
    <div role="group" aria-label={say('program')}>
      <p><b>{say('program')}</b> <span class="no-print">{say('program.hint')}</span></p>
      <div class="row program">
        {#each memory.pages as where, page (page)}
          <button
            type="button"
            class={['button', where, { now: player.step.data.page === String(page) }]}
            data-where={where}
            onclick={() => touch(page)}
          >
            <span class="unseen">{say('touch')}</span>
            <b>{page}</b>
            <small>{say(`where.${where}`)}</small>
          </button>
        {/each}
      </div>
    </div>
    <div role="group" aria-label={say('ram')} data-ram>
      <p><b>{say('ram')}</b> <span>{say('param.frames.value', { count: params.frames })}</span></p>
      <div class="row">
        {#each memory.frames as page, frame (frame)}
          <span class="frame">
            {#if page === undefined}
              <small>{say('free')}</small>
            {:else}
              {#key page}
                <b class={['kind anon', memory.pages[page]]} data-page={page}>{page}</b>
              {/key}
            {/if}
          </span>
        {/each}
      </div>
    </div>
    <div role="group" aria-label={say('disk')} data-disk>
      <p>
        <b>{say('disk')}</b>
        <span>{say('traffic', { writes: memory.writes, reads: memory.reads })}</span>
      </p>
      <div class="row disk">
        {#each memory.pages.keys() as page (page)}
          <span class="frame">
            {#if memory.onDisk.includes(page)}<b class="kind anon" data-page={page}>{page}</b>{/if}
          </span>
        {/each}
      </div>
    </div>
  </Player>
</Widget>

<style>
  p {
    display: flex;
    justify-content: space-between;
    gap: 1rem;
    margin-bottom: 0.2rem;
    font-size: 0.875rem;
  }

  p span,
  small {
    color: var(--ink-soft);
  }

  small {
    font-size: 0.75rem;
    font-weight: 400;
  }

  .row {
    display: grid;
    grid-template-columns: repeat(6, minmax(0, 1fr));
    gap: 0.25rem;
  }

  @container (min-width: 38rem) {
    .row {
      grid-template-columns: repeat(12, minmax(0, 1fr));
    }
  }

  .program .button {
    flex-direction: column;
    gap: 0;
    padding-inline: 0;
  }

  .program .mapped {
    border-color: var(--anon);
    background: var(--anon-wash);
  }

  .program .swapped {
    background: var(--paper-sunken);
  }

  .now {
    box-shadow:
      0 0 0 2px var(--lit),
      0 0 0 3px var(--warn);
  }

  .frame {
    display: grid;
    place-items: center;
    height: 2.7rem;
    border: 1px solid var(--rule-strong);
    background: var(--paper);
  }

  .disk .frame {
    border-color: var(--rule);
    background: var(--paper-sunken);
  }

  .frame b {
    display: grid;
    place-items: center;
    width: 2.1rem;
    height: 2.1rem;
  }

  .row .leaving {
    border-style: dashed;
    background: none;
  }
</style>
