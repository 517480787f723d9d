<script lang="ts">
  import { parseTrace } from '@reclaim-book/engine/policies/parse-trace';
  import { ScenarioError } from '@reclaim-book/engine/scenario/error';
  import { untrack } from 'svelte';
  import { describeError } from '../../../src/input/describe-error.ts';
  import { readTextFile } from '../../../src/input/read-file.ts';
  import Controls from '../../controls/Controls.svelte';
  import FileButton from '../../controls/FileButton.svelte';
  import Param from '../../controls/Param.svelte';
  import { Background } from '../../player/background.svelte.ts';
  import type { WidgetProps } from '../../player/props.ts';
  import Running from '../../player/Running.svelte';
  import Widget from '../../player/Widget.svelte';
  import { WidgetState } from '../../player/widget.svelte.ts';
  import Text from '../../views/Text.svelte';
  import {
    PARAMS,
    scriptOf,
    TRACE_LIMITS,
    traceWorkload,
    WORKLOADS,
    type Outcome,
    type Workload,
  } from './model.ts';
  import Results from './Results.svelte';

  /** A longer script would not fit in a link. */
  const LONGEST_SCRIPT = 20_000;

  const props: WidgetProps & { first: Outcome } = $props();
  const { params, say, t } = new WidgetState(() => props, PARAMS);
  let file = $state.raw<{ name: string; workload?: Workload; error?: string }>();

  function refusal(error: unknown): string {
    if (!(error instanceof ScenarioError)) throw error;
    return describeError(t, error);
  }

  async function open([chosen]: File[]): Promise<void> {
    const { name } = chosen;
    try {
      const text = await readTextFile(chosen, 2 * TRACE_LIMITS.characters);
      file = { name, workload: traceWorkload(parseTrace(text, TRACE_LIMITS)) };
    } catch (error) {
      const cause = refusal(error);
      file = { name, error: `${name}:${(error as ScenarioError).line}: ${cause}` };
    }
  }

  const { workload, error }: { workload?: Workload; error?: string } = $derived.by(() => {
    if (params.workload !== 'own') return { workload: WORKLOADS[params.workload] };
    if (file) return file;
    if (params.trace.trim() === '') return {};
    try {
      return { workload: traceWorkload(parseTrace(params.trace)) };
    } catch (error) {
      return { error: refusal(error) };
    }
  });
  const race = $derived(
    workload && { workload, frames: params.frames, dropBehind: params.dropBehind },
  );
  const work = new Background(
    () => new Worker(new URL('./race.worker.ts', import.meta.url), { type: 'module' }),
    untrack(() => race),
    untrack(() => props.first),
  );
  $effect(() => race && work.ask(race));
  const script = $derived(race && scriptOf(race, '4.4'));
  const tooLong = $derived(script !== undefined && script.length >= LONGEST_SCRIPT);
</script>

<Widget script={tooLong ? undefined : script}>
  <Controls>
    <Param name="workload" />
    <Param name="frames" />
    <Param name="dropBehind" />
  </Controls>
  <p class="about"><Text text={say(`about.${params.workload}`, TRACE_LIMITS)} /></p>
  {#if params.workload === 'own'}
    <Controls>
      <Param name="trace" {error} onchange={() => (file = undefined)} />
      <FileButton label={say('open')} onfiles={open} />
      {#if file?.workload}<p>{say('opened', { name: file.name })}</p>{/if}
    </Controls>
  {/if}
  {#if race}
    <Running {work}><Results outcome={work.result} /></Running>
  {/if}
  {#if tooLong}<p class="notice">{say('tooLong')}</p>{/if}
</Widget>

<style>
  .about {
    min-height: 2lh;
  }

  p {
    overflow-wrap: anywhere;
  }
</style>
