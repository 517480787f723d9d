<!-- How far the worker has got with a job. -->
<script lang="ts">
  import { useText } from '../views/text.ts';
  import type { Job } from './runner.svelte.ts';

  const { job }: { job: Job } = $props();
  const t = useText();
</script>

<label>
  {t(`sandbox.job.${job.name}`, { percent: Math.floor(job.progress * 100) })}
  <progress value={job.progress}></progress>
</label>

<style>
  label {
    flex: 1;
    min-width: 0;
    color: var(--ink-soft);
    font-size: 0.875rem;
  }

  progress {
    display: block;
    width: 100%;
  }
</style>
