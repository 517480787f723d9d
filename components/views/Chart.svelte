<!-- Lines over a common axis, such as time. Labels are HTML, so they keep their size on a phone. -->
<script lang="ts" module>
  export interface Series {
    label: string;
    points: readonly (readonly [x: number, y: number])[];
    /** A colour token's name, such as 'anon' or 'accent'. */
    tone: string;
  }
</script>

<script lang="ts">
  import Text from './Text.svelte';
  import { useText } from './text.ts';
  import { ticks } from './ticks.ts';

  interface Props {
    /** What a screen reader says in place of the picture. */
    summary: string;
    series: readonly Series[];
    xLabel: string;
    yLabel: string;
    /** Horizontal lines, such as watermarks. */
    levels?: readonly { label: string; y: number }[];
    /** Shaded stretches, such as those in which kswapd ran. Equal labels share a key. */
    bands?: readonly { label: string; from: number; to: number; tone: string }[];
    /** The present. */
    cursor?: number;
    /** Hold an axis still while the data changes. */
    xMax?: number;
    yMax?: number;
    height?: string;
  }

  const { summary, series, xLabel, yLabel, levels = [], bands = [], ...view }: Props = $props();
  const t = useText();
  /** Lines differ by dash as well as colour. */
  const DASHES = ['none', '7 3', '2 3', '9 3 2 3', '4 4'];
  const most = (axis: 0 | 1): number =>
    series.reduce((top, { points }) => points.reduce((a, p) => Math.max(a, p[axis]), top), 0);
  const width = $derived(view.xMax ?? (most(0) || 1));
  const yTicks = $derived(ticks(view.yMax ?? Math.max(most(1), ...levels.map(({ y }) => y))));
  const left = (x: number): number => (100 * x) / width;
  const down = (y: number): number => 100 - (100 * y) / yTicks[yTicks.length - 1];
  // Trouble is often a thin stripe inside another band, so it needs the stronger colour.
  const shade = (tone: string): string =>
    tone === 'bad' ? 'color-mix(in srgb, var(--bad) 40%, transparent)' : `var(--${tone}-wash)`;
  const keys = $derived([...new Map(bands.map((band) => [band.label, band.tone]))]);
</script>

<div class="chart">
  <p><Text text={yLabel} /></p>
  <div class="plot" role="img" aria-label={summary} style:height={view.height ?? '11rem'}>
    <svg viewBox="0 0 100 100" preserveAspectRatio="none">
      {#each bands as { from, to, tone }, at (at)}
        <rect x={left(from)} width={left(to - from)} height="100" fill={shade(tone)} />
      {/each}
      {#each yTicks as y (y)}<path d="M0 {down(y)}H100" stroke="var(--rule)" />{/each}
      {#each levels as { y }, at (at)}
        <path d="M0 {down(y)}H100" stroke="var(--rule-strong)" stroke-dasharray="3 3" />
      {/each}
      {#each series as { points, tone }, at (at)}
        <polyline
          points={points.map(([x, y]) => `${left(x).toFixed(2)},${down(y).toFixed(2)}`).join(' ')}
          stroke="var(--{tone})"
          stroke-width="2"
          stroke-dasharray={DASHES[at % DASHES.length]}
        />
      {/each}
      {#if view.cursor !== undefined}<path
          d="M{left(view.cursor)} 0V100"
          stroke="var(--ink)"
        />{/if}
    </svg>
    {#each yTicks as value (value)}
      <span class="y" style:top="{down(value)}%">{t('views.number', { value })}</span>
    {/each}
    {#each levels as { label, y }, at (at)}
      <span class="level" style:top="{down(y)}%" style:right="{at * 2.6}rem">{label}</span>
    {/each}
    {#each ticks(width).filter((x) => x <= width) as value (value)}
      <span class="x" style:left="{left(value)}%">{t('views.number', { value })}</span>
    {/each}
  </div>
  <div class="key">
    {#each series as { label, tone }, at (at)}
      <span>
        <svg viewBox="0 0 24 4" aria-hidden="true">
          <path
            d="M0 2H24"
            stroke="var(--{tone})"
            stroke-width="2"
            stroke-dasharray={DASHES[at % DASHES.length]}
          />
        </svg>
        <Text text={label} />
      </span>
    {/each}
    {#each keys as [label, tone] (label)}
      <span><i style:background={shade(tone)}></i><Text text={label} /></span>
    {/each}
    <p><Text text={xLabel} /></p>
  </div>
</div>

<style>
  .chart {
    color: var(--ink-soft);
    font-size: 0.8125rem;
  }

  .plot {
    position: relative;
    margin: 0.7rem 1rem 1.4rem 2.9rem;
    font-size: 0.75rem;
  }

  .plot svg {
    display: block;
    width: 100%;
    height: 100%;
  }

  path,
  polyline {
    fill: none;
    stroke-linejoin: round;
    vector-effect: non-scaling-stroke;
  }

  .plot span {
    position: absolute;
    white-space: nowrap;
  }

  .y {
    right: calc(100% + 0.3rem);
    translate: 0 -50%;
  }

  .x {
    top: 100%;
    translate: -50% 0.15rem;
  }

  .level {
    padding-inline: 0.2rem;
    background: var(--paper-raised);
    line-height: 1;
    translate: 0 -50%;
  }

  .key {
    display: flex;
    flex-wrap: wrap;
    gap: 0.1rem 0.9rem;
  }

  .key p {
    margin-inline-start: auto;
  }

  .key svg,
  i {
    display: inline-block;
    width: 1.5rem;
    height: 0.7rem;
    margin-inline-end: 0.2rem;
  }

  i {
    outline: 1px solid var(--rule);
  }
</style>
