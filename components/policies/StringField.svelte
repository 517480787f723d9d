<!-- A widget's `string` parameter: a field to type in, and ready-made strings. -->
<script lang="ts">
  import Param from '../controls/Param.svelte';
  import { useWidget } from '../player/widget.svelte.ts';
  import { PRESETS, type Reading } from './strings.ts';

  type Props = Pick<Reading, 'error'> & { presets?: Partial<typeof PRESETS> };

  const { error, presets = PRESETS }: Props = $props();
  const { params, t } = useWidget();
</script>

<div class="string">
  <Param name="string" error={error && t(`errors.${error.code}`, error.values)} />
  <div class="presets no-print" role="group" aria-label={t('reference-string.presets')}>
    {#each Object.entries(presets) as [name, string] (name)}
      <button
        type="button"
        class="button"
        aria-pressed={params.string === string}
        onclick={() => (params.string = string)}
      >
        {t(`reference-string.preset.${name}`)}
      </button>
    {/each}
  </div>
</div>

<style>
  .string {
    flex: 2 1 24rem;
    min-width: 0;
  }

  .presets {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3rem;
    margin-top: 0.4rem;
    font-size: 0.875rem;
  }

  .presets [aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
</style>
