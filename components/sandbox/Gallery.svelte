<!-- Chooses the kernel, and opens the examples and the named recordings. -->
<script lang="ts">
  import { withKernel } from '@reclaim-book/engine/scenario/machine-line';
  import { KERNEL_VERSIONS, type KernelVersion } from '../../src/course/kernels.ts';
  import Choice from '../controls/Choice.svelte';
  import { useText } from '../views/text.ts';
  import type { Desk } from './desk.svelte.ts';
  import { EXAMPLES, exampleScript, type ExampleId, FIRST_EXAMPLE } from './examples.ts';
  import { fetchPack } from './packs.ts';
  import { askedKernel } from './runner.svelte.ts';

  interface Props {
    desk: Desk;
    recordings: Record<KernelVersion, string[]>;
    locale: string;
  }

  const { desk, recordings, locale }: Props = $props();
  const t = useText();
  const id = $props.id();
  const kernels = KERNEL_VERSIONS.map((value) => ({ value, label: value }));
  let chosen = $state({ value: FIRST_EXAMPLE as string, script: exampleScript(t, FIRST_EXAMPLE) });

  async function open(value: string): Promise<void> {
    const [name, version] = value.split(' ') as [string, KernelVersion?];
    try {
      // A recording is there to be stepped through; an example, to be seen whole.
      if (!version) desk.open(exampleScript(t, name as ExampleId), name, { force: true });
      else desk.open((await fetchPack(locale, version)).recordings[name], name, { step: 0 });
      chosen = { value, script: desk.script };
    } catch {
      desk.notice = { text: t('sandbox.notFetched'), tone: 'bad' };
    }
  }

  function setKernel(version: string | undefined): void {
    try {
      const wasChosen = chosen.script === desk.script;
      if (version) desk.adjust(withKernel(desk.base, version));
      if (wasChosen && !chosen.value.includes(' ')) chosen.script = desk.script;
    } catch {
      // A script that cannot be split into lines has its fault on show already.
    }
  }
</script>

<div class="gallery no-print">
  <div class="examples">
    <label for={id}>{t('sandbox.examples')}</label>
    <select
      {id}
      value={chosen.script === desk.script ? chosen.value : ''}
      onchange={(event) => open(event.currentTarget.value)}
    >
      <option value="" disabled>{t('sandbox.chooseExample')}</option>
      <optgroup label={t('sandbox.wholeMachines')}>
        {#each Object.keys(EXAMPLES) as name (name)}
          <option value={name}>{t(`sandbox.example.${name}`)}</option>
        {/each}
      </optgroup>
      {#each KERNEL_VERSIONS.toReversed() as version (version)}
        <optgroup label={t('sandbox.recordedOn', { version })}>
          {#each recordings[version] as name (name)}
            <option value="{name} {version}">{name}</option>
          {/each}
        </optgroup>
      {/each}
    </select>
  </div>
  <Choice
    label={t('sandbox.kernel')}
    options={kernels}
    bind:value={() => askedKernel(desk.script), setKernel}
  />
</div>

<style>
  .gallery {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 0.5rem 1.25rem;
  }

  .examples {
    display: grid;
    flex: 0 1 24rem;
    grid-template-columns: minmax(0, 1fr);
  }

  label {
    color: var(--ink-soft);
    font-size: 0.875rem;
  }
</style>
