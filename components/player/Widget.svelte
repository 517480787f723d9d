<!-- The frame of every widget: its title, what to try, and the links that carry its state away. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import '../controls/controls.css';
  import Text from '../views/Text.svelte';
  import CopyLink from './CopyLink.svelte';
  import Recorded from './Recorded.svelte';
  import { sandboxLink } from './sandbox-link.ts';
  import { useWidget } from './widget.svelte.ts';

  interface Props {
    /** The scenario for the sandbox. By default, the player's. */
    script?: string;
    /** How many of that scenario's commands have run, in a widget that runs no kernel. */
    commands?: number;
    children: Snippet;
  }

  const { script, commands, children }: Props = $props();
  const widget = useWidget();
  const { id, t, say, recording } = widget;
  const run = $derived(widget.player?.run);
  const scenario = $derived(script ?? run?.script);
  const step = $derived(scenario === run?.script ? widget.player?.step.step : undefined);
</script>

<figure {id} class="widget kit wide not-content" data-widget={id} data-pagefind-ignore>
  <figcaption>
    <b><Text text={say('title')} /></b>
    <span><Text text={say('caption')} /></span>
  </figcaption>
  {#if widget.refused.length > 0}
    <p class="notice bad" role="alert">
      {widget.refused.includes('v')
        ? t('player.newerLink')
        : t('player.badLink', { names: widget.refused.join(', ') })}
    </p>
  {/if}
  <fieldset class="bare" disabled={!widget.ready}>
    {@render children()}
    {#if recording && run?.kernel && scenario}
      <Recorded {recording} kernel={run.kernel} script={scenario} />
    {/if}
    <div class="links no-print">
      <button type="button" class="link" onclick={() => widget.reset()}>{t('player.reset')}</button>
      {#if scenario}
        <a
          class="link"
          href={sandboxLink(scenario, commands ?? step, commands ? 'commands' : 'step')}
          target="_top"
        >
          {t('player.sandbox')}
        </a>
      {/if}
      <CopyLink link={() => widget.link()} />
    </div>
  </fieldset>
</figure>

<style>
  .widget {
    container-type: inline-size;
    margin-inline: 0;
    padding: 1rem var(--pad) 0.25rem;
    border: 1px solid var(--rule);
    border-radius: calc(2 * var(--radius));
    background: var(--paper-raised);
    scroll-margin-top: 1rem;
    break-inside: avoid;
  }

  figcaption {
    display: grid;
    gap: 0.15rem;
    max-width: 48rem;
    margin-bottom: 0.9rem;
  }

  b {
    font: 600 1.1875rem / 1.3 var(--font-text);
  }

  span {
    color: var(--ink-soft);
  }

  fieldset {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1rem;
  }

  .notice {
    margin-bottom: 1rem;
  }

  .links {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    column-gap: 1.25rem;
    border-top: 1px solid var(--rule);
  }
</style>
