<!-- Saving, sharing, opening and exporting. -->
<script lang="ts">
  import { download } from '../exercises/files.ts';
  import CopyLink from '../player/CopyLink.svelte';
  import { sandboxHash } from '../player/sandbox-link.ts';
  import { useText } from '../views/text.ts';
  import type { Desk } from './desk.svelte.ts';
  import { LONGEST_LINK } from './link.ts';
  import type { Runner } from './runner.svelte.ts';

  const { desk, runner }: { desk: Desk; runner: Runner } = $props();
  const t = useText();
  let picker: HTMLInputElement;
  const hasRun = $derived(runner.live && runner.shown.script === desk.script);
  const stem = $derived(desk.name.trim() || 'scenario');
  const hash = (): string =>
    hasRun
      ? sandboxHash(desk.script, runner.shown.view.step, runner.followed)
      : sandboxHash(desk.script);
  // No character takes more than nine in a link, so most scripts need not be tried.
  const fits = $derived(
    desk.script.length < LONGEST_LINK / 10 ||
      (desk.script.length < LONGEST_LINK && hash().length <= LONGEST_LINK),
  );

  async function exportAs(what: 'transcript' | 'csv'): Promise<void> {
    const text = await runner.export(what);
    if (text === undefined) return;
    if (what === 'csv') download(`${stem}.csv`, text, 'text/csv');
    else download(`${stem}.trace`, text, 'application/octet-stream');
  }

  function pick(): void {
    const file = picker.files?.[0];
    if (file) void desk.openFile(file);
    // So that the same file can be chosen again.
    picker.value = '';
  }
</script>

<div class="files">
  <h2>{t('sandbox.keep')}</h2>
  <form onsubmit={(event) => (event.preventDefault(), desk.save())}>
    <label>
      {t('sandbox.name')}
      <input type="text" maxlength="80" bind:value={desk.name} />
    </label>
    <button class="button">{t('sandbox.save')}</button>
  </form>
  {#if desk.saved.length > 0}
    <ul aria-label={t('sandbox.savedList')}>
      {#each desk.saved as name (name)}
        <li>
          <button type="button" class="link" onclick={() => desk.openSaved(name)}>{name}</button>
          <button
            type="button"
            class="link"
            aria-label={t('sandbox.removeNamed', { name })}
            onclick={() => desk.remove(name)}
          >
            {t('sandbox.remove')}
          </button>
        </li>
      {/each}
    </ul>
  {/if}
  <div class="links">
    {#if fits}
      <CopyLink link={() => new URL(hash(), location.href).href} />
    {:else}
      <p>{t('sandbox.tooLongToLink')}</p>
    {/if}
    <input type="file" hidden bind:this={picker} onchange={pick} />
    <button type="button" class="link" onclick={() => picker.click()}>{t('sandbox.open')}</button>
    <button
      type="button"
      class="link"
      onclick={() => download(`${stem}.txt`, desk.script, 'text/plain')}
    >
      {t('sandbox.download')}
    </button>
    {#each ['transcript', 'csv'] as const as what (what)}
      <button type="button" class="link" disabled={!hasRun} onclick={() => exportAs(what)}>
        {t(`sandbox.export.${what}`)}
      </button>
    {/each}
  </div>
</div>

<style>
  .files {
    font-size: 0.875rem;
  }

  form {
    display: flex;
    align-items: end;
    gap: 0.3rem;
  }

  label {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
  }

  ul {
    margin: 0.4rem 0 0;
    padding: 0;
  }

  li {
    display: flex;
    justify-content: space-between;
    gap: 1rem;
    border-bottom: 1px solid var(--rule);
  }

  li :first-child {
    overflow-wrap: anywhere;
    text-align: start;
  }

  .links {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(8.5rem, 1fr));
    align-items: center;
    justify-items: start;
  }

  .links > :global(:is(p, input)) {
    grid-column: 1 / -1;
  }

  .links :global(.link) {
    text-align: start;
  }

  .link:disabled {
    opacity: 0.45;
    cursor: default;
  }
</style>
