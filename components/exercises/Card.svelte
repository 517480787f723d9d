<!-- A question, its fields, its hints, and what the engine made of the answer. -->
<script lang="ts">
  import { onMount, tick, type Snippet } from 'svelte';
  import { allowsRetry } from '../../src/engine/exercises/question.ts';
  import '../controls/controls.css';
  import Text from '../views/Text.svelte';
  import { useText } from '../views/text.ts';
  import { progress, recordTry } from './progress/progress.ts';
  import type { Trouble } from './progress/shelf.ts';
  import Fields from './question/Fields.svelte';
  import Scene from './question/Scene.svelte';
  import type { Checked, Session } from './session.svelte.ts';
  import Sheet from './Sheet.svelte';
  import Verdict from './Verdict.svelte';
  import { wording } from './wording.ts';

  interface Props {
    session: Session;
    ready?: boolean;
    level?: 0 | 1 | 3;
    number?: number;
    /** In place of what the reader's progress says. */
    solved?: boolean;
    quietStorage?: boolean;
    maySeeSolution?: boolean;
    another?: () => Promise<void>;
    onchecked?: (checked: Checked) => void;
    /** More links for the last row. */
    children?: Snippet;
  }

  const {
    session,
    ready = true,
    level,
    number,
    solved,
    quietStorage,
    maySeeSolution,
    another,
    onchecked,
    children,
  }: Props = $props();
  const t = useText();
  const { id, question, checked, closed } = $derived(session);
  const words = $derived(wording(t, id, question));
  const done = $derived(closed || checked?.mark.correct);

  let stored = $state<{ value: { solved: boolean }; trouble?: Trouble }>();
  let hints = $state(0);
  let form: HTMLFormElement;
  const focus = (selector: string) =>
    tick().then(() => form.querySelector<HTMLElement>(selector)?.focus());

  onMount(() => void (stored = { value: progress.read(id).value }));

  async function check(event: Event): Promise<void> {
    event.preventDefault();
    const result = await session.check();
    if (!result) return focus('[aria-invalid=true], [data-invalid=true] input');
    stored = recordTry(id, result.mark.correct);
    onchecked?.(result);
    // The controls that had the focus are now disabled.
    if (session.closed) await focus('[data-verdict]');
  }

  async function next(): Promise<void> {
    await another?.();
    hints = 0;
    await focus('[data-prompt]');
  }

  async function giveUp(): Promise<void> {
    await session.giveUp();
    await focus('[data-verdict]');
  }
</script>

<Sheet {id} {level} {number} kind={question.kind} solved={solved ?? stored?.value.solved}>
  <form bind:this={form} novalidate autocomplete="off" data-seed={session.seed}>
    <fieldset class="bare" disabled={!ready}>
      {#key question}
        <Scene {question} {words} />
        <Fields
          {question}
          {words}
          {checked}
          {closed}
          invalid={session.unreadable}
          bind:answer={session.answer}
        />
      {/key}

      <div class="hints" aria-live="polite">
        {#each words.hints.slice(0, hints) as hint (hint)}
          <p class="notice"><Text text={hint} /></p>
        {/each}
      </div>

      {#if !closed}
        <div class="actions no-print">
          <!-- Enter clicks it too. A sandboxed frame may forbid the submit event itself. -->
          <button class="button" class:primary={!done} onclick={check}>
            {t(allowsRetry(question.kind) ? 'exercise.run' : 'exercise.check')}
          </button>
          {#if !done}
            <button
              type="button"
              class="button"
              aria-disabled={hints >= words.hints.length}
              onclick={() => hints++}
            >
              {t(hints === 0 ? 'exercise.hint' : 'exercise.nextHint')}
            </button>
            {#if maySeeSolution && checked && session.misses > 1}
              <button type="button" class="button" onclick={giveUp}>{t('exercise.giveUp')}</button>
            {/if}
          {/if}
        </div>
      {/if}

      <Verdict {session} {words} trouble={quietStorage ? undefined : stored?.trouble} />

      {#if another || children}
        <div class="last no-print">
          {#if another}
            <button type="button" class={done ? 'button primary' : 'link'} onclick={next}>
              {t('exercise.another')}
            </button>
          {/if}
          {@render children?.()}
        </div>
      {/if}
    </fieldset>
  </form>
</Sheet>

<style>
  fieldset,
  .hints {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.9rem;
  }

  /* A live region must stay in the page even while it is empty. */
  .hints:not(:has(p)) {
    position: absolute;
  }

  .actions,
  .last {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
  }

  .actions .button {
    padding-inline: 1rem;
  }

  .last {
    justify-content: space-between;
    margin-bottom: -0.5rem;
    padding-top: 0.5rem;
    border-top: 1px solid var(--rule);
  }
</style>
