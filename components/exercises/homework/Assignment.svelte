<!-- What a student sees behind an assignment's link. -->
<script lang="ts">
  import { onMount, tick, untrack } from 'svelte';
  import { ASSIGNMENT_LIMITS, assignmentQuery } from '../../../src/course/homework/assignment.ts';
  import { plainLine } from '../../../src/course/homework/format.ts';
  import { writeResult } from '../../../src/course/homework/result.ts';
  import type { Answer } from '../../../src/engine/exercises/question.ts';
  import type { Catalog } from '../../../src/strings/translate.ts';
  import '../../controls/controls.css';
  import { provideText } from '../../views/text.ts';
  import { download, fileName } from '../files.ts';
  import type { Trouble } from '../progress/shelf.ts';
  import AssignedExercise from './AssignedExercise.svelte';
  import './homework.css';
  import { describeFailure, openAssignment, type Opened } from './load.ts';
  import { students } from './work.ts';

  const props: { catalog: Catalog } = $props();
  const { catalog } = untrack(() => props);
  const t = provideText(catalog);

  let opened = $state.raw<Opened>();
  let failure = $state('');
  let typed = $state('');
  let student = $state('');
  let states = $state<Record<string, { tries: Answer[]; solved: boolean; trouble?: Trouble }>>({});
  let saved = $state('');
  let root: HTMLElement;

  const solved = $derived(Object.values(states).filter((state) => state.solved).length);
  const unsaved = $derived(Object.values(states).some((state) => state.trouble));

  onMount(async () => {
    try {
      opened = await openAssignment(catalog);
      typed = students.read(assignmentQuery(opened.assignment)).value;
    } catch (error) {
      failure = describeFailure(t, error);
    }
  });

  async function become(id: string): Promise<void> {
    student = id;
    states = {};
    saved = '';
    if (opened && id) students.update(assignmentQuery(opened.assignment), () => id);
    await tick();
    root.querySelector<HTMLElement>(id ? '[data-student]' : 'input')?.focus();
  }

  function handIn({ assignment }: Opened): void {
    const answers = Object.fromEntries(
      assignment.exercises.map((id) => [id, states[id]?.tries ?? []]),
    );
    saved = fileName(['reclaim', assignment.title, student], 'json');
    download(saved, writeResult({ assignment, student, answers }));
  }
</script>

<div class="homework linked kit not-content" bind:this={root}>
  {#if failure}
    <p class="notice bad" role="alert">{failure}</p>
  {:else if !opened}
    <p>{t('exercise.loading')}</p>
  {:else}
    {@const whole = opened}
    {@const { assignment, items } = whole}
    <h2>{assignment.title || t('homework.untitled')}</h2>
    <p>{t('homework.rules', { count: items.length })}</p>
    {#if !student}
      <form class="row" onsubmit={(event) => (event.preventDefault(), become(plainLine(typed)))}>
        <label class="field">
          <b>{t('homework.student')}</b>
          <input
            type="text"
            required
            pattern=".*\S.*"
            maxlength={ASSIGNMENT_LIMITS.student}
            autocomplete="off"
            aria-describedby="student-note"
            bind:value={typed}
          />
        </label>
        <button class="button primary">{t('homework.start')}</button>
      </form>
      <p class="soft" id="student-note">
        {t(assignment.personal ? 'homework.idSeeds' : 'homework.idLabels')}
      </p>
    {:else}
      <p class="row">
        <b tabindex="-1" data-student>{t('homework.workingAs', { student })}</b>
        <button class="link no-print" onclick={() => become('')}>{t('homework.changeId')}</button>
      </p>
      {#if unsaved}<p class="notice warn" role="alert">{t('homework.unsaved')}</p>{/if}
      {#each items as item, index (item.id)}
        <AssignedExercise
          {assignment}
          {student}
          {item}
          number={index + 1}
          onchange={(state) => ((states[item.id] = state), (saved = ''))}
        />
      {/each}
      <div class="hand-in no-print">
        <h2>{t('homework.handIn')}</h2>
        <p>{t('homework.tally', { solved, all: items.length })}</p>
        <p>
          <button class="button primary" onclick={() => handIn(whole)}>
            {t('homework.download')}
          </button>
        </p>
        <p role="status">{saved && t('homework.downloaded', { file: saved })}</p>
      </div>
    {/if}
  {/if}
</div>

<style>
  .homework > :global([data-exercise]) {
    margin-block: 0.5rem;
  }

  .hand-in {
    display: grid;
    gap: 0.6rem;
  }

  [data-student] {
    align-self: center;
    outline: none;
  }
</style>
