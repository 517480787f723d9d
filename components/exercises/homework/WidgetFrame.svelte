<!-- The iframe code for any one of the book's live figures. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { Catalog } from '../../../src/strings/translate.ts';
  import '../../controls/controls.css';
  import { provideText } from '../../views/text.ts';
  import type { ChapterFigures } from '../outline.ts';
  import Copyable from './Copyable.svelte';
  import './homework.css';
  import { iframeCode } from './iframe.ts';

  const props: { chapters: ChapterFigures[]; catalog: Catalog } = $props();
  const { chapters, catalog } = untrack(() => props);
  const t = provideText(catalog);
  let chosen = $state.raw(chapters[0].figures[0]);
  let origin = $state('');
  const { title, href } = $derived(chosen);
  onMount(() => void (origin = location.origin));
</script>

<div class="homework kit not-content">
  <div class="row">
    <label class="field">
      <b>{t('homework.figure')}</b>
      <select disabled={!origin} bind:value={chosen}>
        {#each chapters as { title: label, figures } (label)}
          <optgroup {label}>
            {#each figures as figure (figure.href)}<option value={figure}>
                {figure.title}
              </option>{/each}
          </optgroup>
        {/each}
      </select>
    </label>
    <a class="button" {href} target="_blank">{t('homework.preview')}</a>
  </div>
  <Copyable label={t('homework.figureFrame')} text={iframeCode(origin + href, title)} rows={3} />
</div>

<style>
  .homework {
    margin-top: 1rem;
  }
</style>
