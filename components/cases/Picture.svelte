<!-- The parts of the machine that a case asks for, as they stand at the player's step. -->
<script lang="ts">
  import { formatKb } from '@reclaim-book/engine/proc/format';
  import type { Player } from '../player/player.svelte.ts';
  import type { PlayerStep } from '../player/run.ts';
  import { useWidget } from '../player/widget.svelte.ts';
  import Chart from '../views/Chart.svelte';
  import Columns from '../views/Columns.svelte';
  import Readout from '../views/Readout.svelte';
  import SizeBar from '../views/SizeBar.svelte';
  import { isSize, KB_PER_MB, type Case, type Observation } from './case.ts';
  import Gauges from './Gauges.svelte';
  import { barsOf, pictured } from './model.ts';

  interface Props {
    story: Case;
    player: Player<PlayerStep<Observation>>;
    locale: string;
  }

  const { story, player, locale }: Props = $props();
  const { t, say } = useWidget();
  const word = (key: string): string => (say.has(key) ? say(key) : t(`case.${key}`));
  const { state: now, past } = $derived(player);
  const states = $derived(player.steps.map(({ state }) => state));
  const kb = $derived(pictured(now));
  const { bars, whole } = $derived(barsOf(story, states, now));

  function valueOf(figure: string, { figures }: Observation = now): string {
    if (isSize(figure)) return formatKb(kb[figure] ?? 0, locale);
    const key = `case.unit.${figure}`;
    return t(t.has(key) ? key : 'views.number', { value: figures[figure] });
  }

  const charted = $derived(Object.keys(story.chart ?? {}));
  const series = $derived(
    Object.entries(story.chart ?? {}).map(([figure, tone]) => ({
      tone,
      label: word(`figure.${figure}`),
      points: past.flatMap(({ state }) => state.series[figure]),
    })),
  );
  const levels = $derived(
    (charted.includes('ZoneFree') ? ['high', 'low', 'min'] : []).map((label) => {
      return { label, y: kb[`Zone_${label}`] / KB_PER_MB };
    }),
  );
  const heights = $derived(states.flatMap((state) => Object.values(state.series).flat()));

  const timings = $derived(
    (story.timed ?? []).map((name) => {
      const state = past.find(({ id }) => id === name)?.state;
      const shown = state ? valueOf('elapsed', state) : '–';
      return { name, label: say(`timed.${name}`), size: state?.figures.elapsed ?? 0, shown };
    }),
  );
  const scores = $derived(
    [...new Set(states.flatMap(({ scores }) => scores.map(({ name }) => name)))].map((name) => {
      const { held = 0, points } = now.scores.find((score) => score.name === name) ?? {};
      const [size, isBad] = [Math.min(held, points ?? 0), now.victims.includes(name)];
      const shown =
        points === undefined ? '–' : t(isBad ? 'case.killed' : 'views.number', { value: points });
      return { name, label: `\`${name}\``, size, added: (points ?? 0) - size, shown, isBad };
    }),
  );
</script>

{#each bars as [bar, parts] (bar)}
  <SizeBar
    label={word(now.atKill && bar === 'ram' ? 'bar.ramAtKill' : `bar.${bar}`)}
    {whole}
    parts={parts.map((part) => {
      return { ...part, label: word(`part.${part.name}`), shown: formatKb(part.size, locale) };
    })}
  />
{/each}
{#if series.length > 0}
  <Chart
    {series}
    {levels}
    summary={say('chart')}
    xLabel={t('case.time')}
    yLabel={t(isSize(charted[0]) ? 'case.sizes' : 'case.rates')}
    xMax={states[player.last].time}
    yMax={Math.max(...heights.map(([, y]) => y), ...levels.map(({ y }) => y))}
    cursor={now.time}
    bands={[
      { label: t('case.step'), tone: 'warn', from: past.at(-2)?.state.time ?? 0, to: now.time },
    ]}
  />
{/if}
{#if story.timed}<Gauges label={say('timed')} rows={timings} tone="accent" />{/if}
{#if story.scores}<Gauges label={t('case.scores')} rows={scores} tone="anon" />{/if}
{#if story.readouts}
  <Columns min="7.5rem">
    {#each story.readouts as name (name)}
      {@const figure = word(`figure.${name}`)}
      <Readout
        {name}
        label={isSize(name) ? figure : t('case.inStep', { figure })}
        value={valueOf(name)}
      />
    {/each}
  </Columns>
{/if}
