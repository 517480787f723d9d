<!-- One assignment's table. What students typed is only ever set as text. -->
<script lang="ts">
  import type { Sheet } from '../../../src/course/homework/grade.ts';
  import Text from '../../views/Text.svelte';
  import { useText } from '../../views/text.ts';
  import Tick from '../question/Tick.svelte';

  const { sheet, titles }: { sheet: Sheet; titles: Record<string, string> } = $props();
  const t = useText();
  const { exercises, seed, personal } = $derived(sheet.assignment);
  const title = $derived(sheet.assignment.title || t('homework.untitled'));
  const solvers = (id: string) => sheet.rows.filter((row) => row.outcomes[id].solved).length;
</script>

<h3>{title}</h3>
<p class="soft">
  {t(personal ? 'homework.sheetEach' : 'homework.sheetAll', { seed: String(seed) })}
</p>
<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<div class="scroller" role="group" tabindex="0" aria-label={title}>
  <table>
    <thead>
      <tr>
        <th>{t('homework.column.student')}</th>
        <th>{t('homework.column.score', { all: exercises.length })}</th>
        <th>{t('homework.column.firstTry')}</th>
        {#each exercises as id, index (id)}<th class="mark" title={titles[id]}>
            {index + 1}
          </th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each sheet.rows as row (row)}
        <tr>
          <th scope="row">
            <bdi>{row.student}</bdi>
            {#if row.duplicate}<small>{t('homework.duplicate', { file: row.file })}</small>{/if}
          </th>
          <td><b>{row.score}</b></td>
          <td>{row.firstTry}</td>
          {#each exercises as id (id)}
            {@const { solved, tries } = row.outcomes[id]}
            <td class="mark">
              {#if tries > 0}<Tick right={solved} /> <span>{tries}</span>{:else}–{/if}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
<ol class="soft">
  {#each exercises as id (id)}
    <li>
      <Text
        text={t('homework.solvers', {
          title: titles[id] ?? id,
          solved: solvers(id),
          all: sheet.rows.length,
        })}
      />
    </li>
  {/each}
</ol>

<style>
  h3 {
    margin: 0.5rem 0 -0.7rem;
    font: 600 1.1875rem / 1.3 var(--font-text);
  }

  .scroller {
    position: relative;
    overflow-x: auto;
    /* A shadow at the edge, which the paper covers once there is no more to see. */
    background:
      linear-gradient(var(--paper) 0 0) right / 1rem 100% no-repeat local,
      linear-gradient(to left, var(--rule), transparent) right / 1rem 100% no-repeat scroll;
  }

  table {
    min-width: 100%;
    border-collapse: collapse;
  }

  th,
  td {
    padding: 0.35rem 0.6rem;
    border-bottom: 1px solid var(--rule);
    text-align: center;
    white-space: nowrap;
  }

  .mark {
    padding-inline: 0.08rem;
    font-size: 0.8125rem;
  }

  span {
    display: block;
    line-height: 1.1;
  }

  thead th {
    border-bottom-color: var(--ink);
  }

  th:first-child {
    position: sticky;
    inset-inline-start: 0;
    z-index: 1;
    background: var(--paper);
    min-width: 8rem;
    padding-inline-start: 0;
    text-align: start;
    white-space: normal;
  }

  small {
    display: block;
    color: var(--warn);
  }

  ol {
    margin: 0;
    padding-inline-start: 0;
    columns: 22rem;
    list-style-position: inside;
  }
</style>
