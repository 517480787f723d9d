<!-- One exercise of an assignment. It is graded here just as the instructor will grade it. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { seedFor, type Assignment } from '../../../src/course/homework/assignment.ts';
  import { gradeExercise, roundOf } from '../../../src/course/homework/grade.ts';
  import { MAX_TRIES } from '../../../src/course/homework/result.ts';
  import { allowsRetry, type Answer } from '../../../src/engine/exercises/question.ts';
  import { provideText } from '../../views/text.ts';
  import Card from '../Card.svelte';
  import type { Found, Trouble } from '../progress/shelf.ts';
  import { Session, type Checked } from '../session.svelte.ts';
  import type { Item } from './load.ts';
  import { addTry, readTries, workKey } from './work.ts';

  interface Props {
    assignment: Assignment;
    student: string;
    item: Item;
    number: number;
    onchange: (state: { tries: Answer[]; solved: boolean; trouble?: Trouble }) => void;
  }

  const props: Props = $props();
  const { assignment, student, item, number, onchange } = untrack(() => props);
  const { id, exercise, lesson } = item;
  const t = provideText(item.catalog);
  const key = workKey(assignment, student, id);
  const seedAt = (index: number) => seedFor(assignment, student, id, roundOf(exercise, index));
  const session = new Session(id, seedAt(0), exercise.pose(seedAt(0)).question);

  let tries = $state.raw<Answer[]>([]);
  let solved = $state(false);
  let round = 0;

  /** Returns the index of the try that counts. */
  async function adopt({ value, trouble }: Found<Answer[]>): Promise<number> {
    tries = value;
    const outcome = await gradeExercise({ assignment, student, answers: { [id]: value } }, id);
    solved = outcome.solved;
    onchange({ tries, solved, trouble });
    return outcome.tries - 1;
  }

  async function show(index: number): Promise<void> {
    round = index;
    await session.restore(seedAt(index), tries[index]);
  }

  async function catchUp(): Promise<void> {
    const known = tries.length;
    const last = await adopt(readTries(key, tries));
    if (tries.length > known) await show(last);
  }
  onMount(catchUp);

  async function record({ answer }: Checked): Promise<void> {
    if (solved) return;
    const once = allowsRetry(exercise.kind) ? undefined : round;
    const last = await adopt(addTry(key, tries, answer, once));
    // Another tab answered this question first.
    if (tries[last] !== answer) await show(last);
  }

  function another(): Promise<void> {
    round = tries.length;
    return session.pose(seedAt(round));
  }
</script>

<svelte:window onstorage={(event) => event.key?.endsWith(key) && catchUp()} />

<Card
  {session}
  {number}
  {solved}
  quietStorage
  another={session.closed && !solved && tries.length < MAX_TRIES ? another : undefined}
  onchecked={record}
>
  {#if lesson}<a class="link" href={lesson} target="_blank">{t('homework.lesson')}</a>{/if}
</Card>
