<!-- The whole machine, on any kernel: a script on one side and its run on the other. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import type { KernelVersion } from '../../src/course/kernels.ts';
  import type { Catalog } from '../../src/strings/translate.ts';
  import '../controls/controls.css';
  import { provideText } from '../views/text.ts';
  import CommandButtons from './CommandButtons.svelte';
  import { Desk } from './desk.svelte.ts';
  import Files from './Files.svelte';
  import Gallery from './Gallery.svelte';
  import KernelLine from './KernelLine.svelte';
  import Progress from './Progress.svelte';
  import { type First, Runner } from './runner.svelte.ts';
  import RunView from './RunView.svelte';
  import Script from './Script.svelte';

  interface Props {
    catalog: Catalog;
    /** A `First` as JSON, which the browser reads far faster than it does Astro's own encoding. */
    first: string;
    recordings: Record<KernelVersion, string[]>;
  }

  const props: Props = $props();
  // An island's props never change.
  const { catalog, first, recordings } = (() => props)();
  const t = provideText(catalog);
  const runner = new Runner(JSON.parse(first) as First, catalog.locale);
  const desk = new Desk(runner, t);
  // The listing stays near the transport, which takes a different place in each layout.
  const wide = new MediaQuery('min-width: 54rem');
  const isWide = $derived(wide.current);
  const stale = $derived(desk.script !== runner.shown.script);
  let ready = $state(false);

  onMount(() => {
    desk.begin();
    ready = true;
    return () => runner.close();
  });

  /** Left to itself, the browser or the editor would each do something else with a file. */
  function drop(event: DragEvent): void {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    event.stopPropagation();
    void desk.openFile(file);
  }
</script>

<svelte:window onhashchange={() => desk.openLink()} onstorage={() => desk.refresh()} />

<section
  class="sandbox kit wide not-content"
  aria-label={t('sandbox.title')}
  data-sandbox
  data-pagefind-ignore
  ondropcapture={drop}
  ondragover={(event) => event.dataTransfer?.types.includes('Files') && event.preventDefault()}
>
  <div class="areas">
    <fieldset class="bare top" disabled={!ready}>
      <Gallery {desk} {recordings} locale={catalog.locale} />
    </fieldset>
    <fieldset class="bare script" disabled={!ready}>
      <Script {desk} {runner} />{#if isWide}<KernelLine {runner} />{/if}
    </fieldset>
    <fieldset class="bare buttons no-print" disabled={!ready}>
      <CommandButtons {desk} {runner} />
    </fieldset>
    <div class="run">
      {#if stale && !runner.hasRun}
        <p class="unrun">{t('sandbox.unrun')}</p>
      {:else}
        <fieldset class="bare" disabled={!ready}>
          <RunView {runner} {stale}>
            {#if !isWide}<KernelLine {runner} />{/if}
          </RunView>
        </fieldset>
      {/if}
    </div>
    <fieldset class="bare files no-print" disabled={!ready}><Files {desk} {runner} /></fieldset>
  </div>
  <div class="toast no-print">
    {#if runner.job && runner.job.name !== 'run'}
      <p class="notice">
        <Progress job={runner.job} />
        <button type="button" class="link" onclick={() => runner.stop(desk.script)}>
          {t('sandbox.cancel')}
        </button>
      </p>
    {/if}
    <div role="alert">
      {#if desk.notice}
        {@const { text, tone, action } = desk.notice}
        <p class={['notice', tone]} data-notice>
          <span>{text}</span>
          {#if action}
            <button type="button" class="link" onclick={action.act}>{action.label}</button>
          {/if}
          <button type="button" class="link" onclick={() => (desk.notice = undefined)}>
            {t('player.close')}
          </button>
        </p>
      {/if}
    </div>
  </div>
</section>

<style>
  /* It takes more of the window than a lesson's widest figure does. */
  :global(:root:has([data-sandbox])) {
    --sl-content-width: 80rem;
  }

  :global(main:has([data-sandbox]) .opening) {
    max-width: none;
    margin-top: 0;
  }

  .sandbox {
    margin-top: 0;
  }

  .areas {
    display: grid;
    grid-template: 'top' 'script' 'buttons' 'run' 'files' / minmax(0, 1fr);
    column-gap: 1.25rem;
  }

  .areas > .top {
    grid-area: top;
    margin-bottom: 0.75rem;
  }

  .script {
    grid-area: script;
  }

  /* Outside the fieldset: inside one, Chromium can stop drawing a size container's contents. */
  .run {
    container-type: inline-size;
    grid-area: run;
  }

  .unrun {
    display: grid;
    place-content: center;
    min-height: 19rem;
    padding: 1rem;
    border: 1px dashed var(--rule-strong);
    border-radius: calc(2 * var(--radius));
    color: var(--ink-soft);
  }

  .areas > .buttons {
    grid-area: buttons;
    margin-block: 0.5rem 1rem;
  }

  .areas > .files {
    grid-area: files;
    margin-top: 0.75rem;
  }

  .areas :global(h2) {
    margin: 0 0 0.4rem;
    font: 650 1rem var(--font-ui);
  }

  /* What it reports may have been asked for at either end of a long page. */
  .toast {
    position: sticky;
    bottom: 0.75rem;
    z-index: 3;
  }

  .notice {
    margin-top: 0.75rem;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    column-gap: 1rem;
    box-shadow: 0 0 0 1px var(--rule-strong);
  }

  .notice span {
    flex: 1 1 16rem;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  @media (min-width: 54rem) {
    .areas {
      grid-template:
        'top top' 'script run' 'buttons run' 'files run' 1fr
        / minmax(0, 5fr) minmax(0, 8fr);
    }
  }
</style>
