<!-- The run: the transport, one sentence, and the machine at that step. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Choice from '../controls/Choice.svelte';
  import Transport from '../player/Transport.svelte';
  import Columns from '../views/Columns.svelte';
  import Stage from '../views/Stage.svelte';
  import Text from '../views/Text.svelte';
  import { useText } from '../views/text.ts';
  import Charts from './Charts.svelte';
  import Follow from './Follow.svelte';
  import FrameMap from './FrameMap.svelte';
  import type { Stride } from './run/view.ts';
  import type { Runner } from './runner.svelte.ts';
  import SmallMachine from './SmallMachine.svelte';
  import { commandAbout, effectsText, eventLabel, stepText } from './telling.ts';
  import Totals from './Totals.svelte';

  interface Props {
    runner: Runner;
    /** True once the script has changed from the one that ran. */
    stale: boolean;
    /** Goes under the sentence. */
    children: Snippet;
  }

  const { runner, stale, children }: Props = $props();
  const t = useText();
  const { view, summary } = $derived(runner.shown);
  const strides = (['commands', 'step'] as const).map((value) => ({
    value,
    label: t(`sandbox.stride.${value}`),
  }));
  const firsts = $derived(summary.firsts.toSorted((a, b) => (a.id < b.id ? -1 : 1)));
  const subject = $derived(view.data.page?.toString());

  const sentence = $derived.by(() => {
    if (view.id === 'start' && runner.last === 0) return t('sandbox.noCommands');
    if (runner.stride === 'step' || view.id !== 'done') return stepText(t, runner.pack, view);
    const effects = view.before ? effectsText(t, view.before, view.sample) : '';
    const { command } = view;
    return t('sandbox.commandDone', { command, about: commandAbout(t, command), effects });
  });

  function jump({ currentTarget: select }: { currentTarget: HTMLSelectElement }): void {
    runner.jump('step', Number(select.value));
  }
</script>

<div class="player" data-event={view.id} aria-busy={runner.seeking || !runner.live}>
  <fieldset class="bare how no-print">
    <Choice
      label={t('sandbox.stride')}
      options={strides}
      bind:value={() => runner.stride, (stride?: Stride) => stride && runner.setStride(stride)}
    />
    <label>
      {t('sandbox.jump')}
      <select value={firsts.some(({ step }) => step === view.step) ? view.step : 0} onchange={jump}>
        <option value={0}>{t('sandbox.chooseEvent')}</option>
        {#each firsts as first (first.id)}<option value={first.step}>
            {eventLabel(t, runner.pack, first)}
          </option>{/each}
      </select>
    </label>
  </fieldset>
  <div class="bar">
    <fieldset class="bare" class:idle={stale && !runner.live} disabled={!runner.live}>
      <Transport player={runner} stepMs={1600} />
    </fieldset>
    <p class="narration" aria-live={runner.playing ? 'off' : 'polite'} aria-atomic="true">
      {#if stale}<b>{t('sandbox.stale')}</b>{/if}
      <Text text={sentence} />
      {#if view.comment && runner.stride === 'commands'}<i>{view.comment}</i>{/if}
    </p>
  </div>
  {@render children()}
  {#if summary.series.length > 0 || view.frames}
    <Totals sample={view.sample} bounded={summary.series.length > 0} />
  {/if}
  {#if view.snapshot}
    <Stage
      moment={view}
      {subject}
      bind:selected={() => runner.followed, (page) => runner.follow(page)}
    >
      <SmallMachine state={view.snapshot} states={summary.states[runner.stride]}>
        <Follow {runner} />
      </SmallMachine>
    </Stage>
  {:else if view.frames}
    <FrameMap map={view.frames} followed={runner.followed} onpick={(page) => runner.follow(page)} />
    <Follow {runner} />
  {/if}
  {#if summary.series.at(-1)?.time}
    <Columns min="19rem">
      <Charts
        series={summary.series}
        now={view.time}
        onpick={(time) => runner.jump('time', time)}
      />
    </Columns>
  {/if}
</div>

<style>
  .player {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.75rem;
    padding: 0.6rem var(--pad) 1rem;
    border: 1px solid var(--rule);
    border-radius: calc(2 * var(--radius));
    background: var(--paper-raised);
  }

  .how {
    display: flex;
    align-items: end;
    justify-content: space-between;
    gap: 0.5rem;
  }

  .how > :global(fieldset) {
    flex: none;
  }

  label {
    display: grid;
    flex: 0 1 12rem;
    grid-template-columns: minmax(0, 1fr);
    min-width: 0;
    color: var(--ink-soft);
    font-size: 0.875rem;
  }

  select {
    min-height: 2.25rem;
    color: var(--ink);
  }

  .bar {
    z-index: 2;
    padding-block: 0.3rem;
    background: var(--paper-raised);
    /* Covers the outline of the map, which passes beneath. */
    box-shadow: 0 0 0 1px var(--paper-raised);
  }

  @media screen and (min-height: 36rem) {
    .bar {
      position: sticky;
      top: var(--sl-nav-height, 0);
    }

    .bar ~ :global(*) :global(:is(button, input)) {
      scroll-margin-top: 14rem;
    }
  }

  .idle {
    opacity: 0.45;
  }

  .narration {
    box-sizing: content-box;
    min-height: 3lh;
    margin-top: 0.4rem;
    padding: 0.4rem 0.75rem;
    border-inline-start: 3px solid var(--warn);
    background: var(--warn-wash);
    font-size: 0.9375rem;
    line-height: 1.35;
    overflow-wrap: anywhere;
  }

  i {
    display: block;
  }
</style>
