<!-- A kernel's recording beside the engine's run of the same commands. -->
<script lang="ts">
  import type { Kernel } from '@reclaim-book/engine/scenario/kernel';
  import { parseScenario } from '@reclaim-book/engine/scenario/parse';
  import { formatTranscript, transcribe } from '@reclaim-book/engine/scenario/transcript';
  import { withFacts } from '@reclaim-book/engine/with-facts';
  import { useText } from '../views/text.ts';

  const { kernel, transcript }: { kernel: Kernel; transcript: string } = $props();
  const t = useText();
  const computed = $derived.by(() => {
    const scenario = parseScenario(transcript, [withFacts(kernel)]);
    return formatTranscript(scenario, transcribe(scenario));
  });
</script>

<p>{t(computed === transcript ? 'player.transcriptsAgree' : 'player.transcriptsDiffer')}</p>
<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<div class="pair" role="group" tabindex="0" aria-label={t('player.transcripts')}>
  <b>{t('player.kernelTranscript', { version: kernel.version })}</b>
  <b>{t('player.engineTranscript')}</b>
  <pre>{transcript}</pre>
  <pre>{computed}</pre>
</div>

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 0.25rem 1rem;
    max-height: 22rem;
    margin-top: 0.5rem;
    padding: 0.5rem 0.75rem;
    overflow: auto;
    border-radius: var(--radius);
    background: var(--paper-sunken);
    color: var(--ink);
  }

  pre {
    margin: 0;
    font: 0.75rem / 1.5 var(--font-mono);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
