import * as fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { explainProc } from './explain.ts';
import { PROC_LIMITS, ProcError } from './input.ts';

const recorded = (name) =>
  readFileSync(
    new URL(
      `../test/truth-data/recordings/linux-4.4/proc/5G/${name}`,
      import.meta.url,
    ),
    'utf8',
  );
const [zoneinfo, meminfo, vmstat] = ['zoneinfo', 'meminfo', 'vmstat'].map(recorded);
const explain = (...texts) =>
  explainProc(texts.map((text, at) => ({ name: `f${at}`, text })));
const codes = (...texts) => explain(...texts).findings.map(({ code }) => code);
const valuesOf = (code, ...texts) =>
  explain(...texts).findings.find((finding) => finding.code === code)?.values;

/** A file with some of its numbers replaced. */
const edited = (text, changes) =>
  Object.entries(changes).reduce((result, [name, value]) => {
    const start = result.search(
      new RegExp(`^${name.replace(/[()]/g, '\\$&')}:? `, 'm'),
    );
    if (start < 0) return `${result}${name} ${value}\n`;
    return (
      result.slice(0, start) + result.slice(start).replace(/ \d+/, ` ${value}`)
    );
  }, text);

/** A zone as kernels since 5.x print it. */
const zone = (
  name,
  free,
  min,
  gap,
  managed,
  { node = 0, boost = 0, above = 0 } = {},
) =>
  `Node ${node}, zone ${name}
  per-node stats
      nr_inactive_file 70
  pages free     ${free}
        boost    ${boost}
        min      ${min + boost}
        low      ${min + boost + gap}
        high     ${min + boost + 2 * gap}
        promo    ${min + boost + 3 * gap}
        present  ${managed}
        managed  ${managed}
        protection: (0, ${above})
`.replace(managed ? /^$/ : / {2}per-node.*\n.*\n/, '') +
  (managed
    ? `      nr_free_pages ${free}\n  pagesets\n    cpu: 0\n      high:  7\n      high_max: 9\n  start_pfn: 1\n`
    : '');

describe('reading', () => {
  const clean = explain(zoneinfo, meminfo, vmstat);

  test('gives the numbers that the kernel printed', () => {
    const marks = [
      ...zoneinfo.matchAll(/free +(\d+)\s+min +(\d+)\s+low +(\d+)\s+high +(\d+)/g),
    ];
    expect(
      clean.zones.map(({ free, min, low, high }) => [free, min, low, high]),
    ).toEqual(marks.map((match) => match.slice(1).map(Number)));
    expect(clean.zones.map(({ name }) => name)).toEqual(['DMA', 'DMA32', 'Normal']);
    expect(Object.keys(clean.meminfo)).toHaveLength(
      meminfo.trim().split('\n').length,
    );
    expect(Object.keys(clean.vmstat)).toHaveLength(
      vmstat.trim().split('\n').length,
    );
    expect(clean.findings.filter(({ topic }) => topic === 'input')).toEqual([]);
  });

  const MANGLINGS = {
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    'lost indentation': (text) => text.replace(/^ +/gm, ''),
    'no-break spaces': (text) => text.replaceAll(' ', '\u00a0'),
    'quoting in mail': (text) => text.replace(/^/gm, '> '),
    'blank lines': (text) => text.replaceAll('\n', '\n\n'),
    'a coloured prompt': (text) =>
      `\x1b[32mme@box\x1b[0m:~$ cat /proc/*\n${text}me@box:~$ `,
    'a code fence': (text) => `Here it is:\n\`\`\`\n${text}\`\`\`\n`,
    'grep -H': (text) => text.replace(/^(?=.)/gm, '/proc/vmstat:'),
    'a command without a prompt': (text) => `sleep 10\n${text}sleep 10\n`,
    'a prompt on the last line': (text) => `${text.trimEnd()}me@box:~$ `,
    'no last newline': (text) => text.trimEnd(),
  };
  test.each(Object.entries(MANGLINGS))(
    '%s makes no difference, in any order',
    (_, mangle) => {
      for (const files of [
        [zoneinfo, vmstat, meminfo],
        [vmstat, meminfo, zoneinfo],
        [meminfo, zoneinfo, vmstat],
      ]) {
        expect(explain(mangle(files.join('')))).toEqual(clean);
      }
    },
  );

  test('an empty zone ends at its protection, even before an unindented vmstat', () => {
    const text =
      zone('Normal', 900, 100, 25, 9000) + zone('Movable', 0, 32, 0, 0) + vmstat;
    const report = explain(text.replace(/^ +/gm, ''));
    expect(report.zones.map(({ high }) => high)).toEqual([150, 32]);
    expect(report.vmstat).toEqual(clean.vmstat);
    expect(valuesOf('zones-above-high', text)).toEqual({ count: 1 });
  });

  test('a paste cut anywhere gives no wrong number, and says that it is cut', () => {
    for (const [text, enough] of [
      [zoneinfo, zoneinfo.lastIndexOf('start_pfn')],
      [meminfo, meminfo.indexOf('Committed_AS')],
      [vmstat, vmstat.indexOf('unevictable_pgs_stranded')],
    ]) {
      for (let end = 30; end < enough; end += 7) {
        const report = explain(text.slice(0, end));
        expect(clean.meminfo).toMatchObject(report.meminfo);
        expect(clean.vmstat).toMatchObject(report.vmstat);
        report.zones.forEach(({ free, min, low, high }, at) =>
          expect(clean.zones[at]).toMatchObject({ free, min, low, high }),
        );
        const warnings = report.findings.filter(
          (f) => f.topic === 'input' && f.severity !== 'note',
        );
        expect(warnings, `cut at ${end}`).not.toEqual([]);
      }
    }
  });

  test('a meminfo that is cut among its last lines says so', () => {
    const upTo = (text) => meminfo.slice(0, meminfo.indexOf(text) + text.length);
    expect(codes(upTo('VmallocU'))).toContain('line-damaged');
    expect(codes(`${upTo('VmallocTotal')}: 9 kB\nHugePages_Total: 8\n`)).toContain(
      'meminfo-cut',
    );
  });

  test('a code fence may follow the last line without a newline', () => {
    const text = zone('Normal', 900, 100, 25, 9000) + zone('Movable', 0, 0, 0, 0);
    expect(explain(`\`\`\`\n${text.trimEnd()}\`\`\``)).toEqual(explain(text));
  });

  test('a setting is known by its name even when saved as .txt', () => {
    const sources = [
      { name: 'f', text: meminfo },
      { name: 'vm/swappiness.txt', text: '10\r\n' },
    ];
    expect(explainProc(sources).settings).toEqual({ swappiness: 10 });
  });

  test('a zoneinfo that lost its start is not taken for a vmstat', () => {
    const report = explain(zoneinfo.slice(zoneinfo.indexOf('nr_free_pages')));
    expect(report.zones).toEqual(clean.zones.slice(1));
    expect(report.vmstat).toEqual({});
    expect(report.findings[0].code).toBe('zoneinfo-headless');
  });

  test('a zoneinfo that starts among the lists of a CPU says so', () => {
    expect(codes(zoneinfo.slice(zoneinfo.indexOf('batch:')))[0]).toBe(
      'zoneinfo-headless',
    );
    expect(codes(zoneinfo.slice(2))[0]).toBe('zoneinfo-headless');
  });

  test.each([
    ['zone-nameless', zoneinfo, /Node 0, zone +DMA\n/, 'Node ?, zone DMA\n', 2],
    ['zone-nameless', zoneinfo, /Node 0, zone +DMA32/, '####', 2],
    ['zone-nameless', zoneinfo, /zone +Normal/, 'zne Normal', 2],
    ['zone-garbled', zoneinfo, /low +\d+/, 'low 1x2', 2],
    ['zone-garbled', zoneinfo, /pages free +\d+/, 'pages free -', 2],
    ['line-garbled', meminfo, /Dirty: +\d+/, 'Dirty: 1x2', 0],
    ['line-garbled', vmstat, /pgfree \d+/, 'pgfree many', 0],
  ])(
    '%s names the line, and the rest is read (%#)',
    (code, text, from, to, zones) => {
      const report = explain(text.replace(from, to));
      const line = String(text.slice(0, text.search(from)).split('\n').length);
      expect(
        report.findings.filter((f) => f.topic === 'input' && f.severity !== 'note'),
      ).toMatchObject([{ code, values: { line } }]);
      expect(report.zones).toHaveLength(zones);
      expect(clean.zones).toEqual(expect.arrayContaining(report.zones));
    },
  );

  test('a zone without a header does not overwrite one that was cut', () => {
    const lines = (free) => `pages free ${free}\nmin 1\nlow 2\nhigh 3\n`;
    expect(explain(`Node 0, zone DMA\n${lines(7)}${lines(8)}`).zones).toMatchObject(
      [{ free: 7 }],
    );
  });

  test('two runs of grep are one reading', () => {
    const report = explain(
      'pswpin 1\npswpout 2\n',
      'pgscan_kswapd 3\npgscan_direct 4\n',
    );
    expect([Object.keys(report.vmstat).length, report.change]).toEqual([
      4,
      undefined,
    ]);
  });

  test.each([
    ['', 'proc-empty', 1],
    ['\n\nDear diary,\nchapter 3\n', 'proc-unknown', 3],
    ['Name: cat\nVmRSS: 900 kB\n', 'proc-unknown', 1],
    ['Node 0, zone DMA 1 0 2 1\n', 'proc-unknown', 1],
    ['anon 4096\nfile 0\npgfault 7\n', 'proc-cgroup', 1],
    ['x'.repeat(PROC_LIMITS.length), 'proc-too-long', 1],
    ['Node 0, zone DMA\n'.repeat(5000), 'proc-too-many-zones', 4097],
  ])('refusal %#', (text, code, line) => {
    expect(() => explain(meminfo, text)).toThrow(
      expect.objectContaining({ code, line, source: 'f1' }),
    );
  });

  test('any jumble of lines gives finite numbers or a refusal', () => {
    const lines = [zoneinfo, meminfo, vmstat].flatMap((text) => text.split('\n'));
    const stretch = fc
      .tuple(
        fc.nat(lines.length),
        fc.nat(70),
        fc.constantFrom('$&', '0', '9'.repeat(20)),
      )
      .map(([at, n, digits]) =>
        lines
          .slice(at, at + n)
          .join('\n')
          .replace(/ \d+/g, ` ${digits}`),
      );
    const property = fc.property(
      fc.array(fc.oneof(stretch, stretch, fc.string())),
      (parts) => {
        let report;
        try {
          report = explain(parts.join('\n'));
        } catch (error) {
          return error instanceof ProcError;
        }
        return !JSON.stringify(report).includes(':null');
      },
    );
    fc.assert(property, { seed: 6, numRuns: 500 });
  });
});

describe('the page size', () => {
  const times = (factor) =>
    meminfo.replace(/\d+(?= kB)/g, (kb) => String(kb * factor));
  test('comes from the ratio of meminfo to the counters, or from meminfo alone', () => {
    expect(explain(times(16), vmstat).pageKb).toBe(64);
    expect(explain(times(2), zoneinfo).pageKb).toBe(8);
    expect(explain(times(4)).pageKb).toBe(16);
    expect(codes(vmstat)).toContain('page-size-assumed');
  });

  test('survives a rewritten MemFree', () => {
    const rewritten = edited(meminfo, {
      MemFree: 23_000_000,
      MemTotal: 24_000_000,
    });
    expect(explain(rewritten, vmstat).pageKb).toBe(4);
    expect(codes(rewritten, zoneinfo)).toContain('totals-disagree');
  });
});

describe('activity', () => {
  test('sums the zones, but not the throttle count', () => {
    const changes = {
      pgscan_direct_dma: 5,
      pgscan_direct_normal: 7,
      pgscan_direct_throttle: 99,
    };
    expect(explain(edited(vmstat, changes)).activity.directScanned).toBe(12);
  });

  test('reads the earliest and the latest spellings', () => {
    expect(
      explain('pgsteal_dma 10\npgsteal_high 5\nkswapd_steal 12\n').activity,
    ).toMatchObject({
      kswapdFreed: 12,
      directFreed: 3,
    });
    const latest =
      'allocstall_normal 2\nallocstall_movable 3\nworkingset_refault_anon 1\nworkingset_refault_file 6\n';
    expect(explain(latest).activity).toMatchObject({ stalls: 5, refaults: 7 });
  });

  test('two readings give their change, whichever comes first', () => {
    const [before, after] = [40, 100].map((pswpout) => edited(vmstat, { pswpout }));
    for (const texts of [[before + after], [after, before]]) {
      const report = explain(...texts);
      expect([report.vmstat.pswpout, report.change.pswpout]).toEqual([100, 60]);
      expect(valuesOf('swapping', ...texts)).toEqual({ outKb: 240, inKb: 0 });
    }
    expect(codes(before, before)).toContain('readings-identical');
    const elsewhere = edited(vmstat, { pswpin: 9 });
    expect(explain(before, elsewhere).change).toBeUndefined();
    expect(codes(before, elsewhere)).toContain('readings-unrelated');
  });
});

describe('findings', () => {
  const GB = 1 << 20;
  const busy = { pgscan_kswapd_normal: 1000, pgsteal_kswapd_normal: 900 };
  test.each([
    ['zone-below-min', zone('Normal', 100, 100, 25, 9000)],
    ['zone-below-low', zone('Normal', 101, 100, 25, 9000)],
    ['zone-below-high', zone('Normal', 126, 100, 25, 9000)],
    [
      'zone-full',
      zone('DMA32', 900, 100, 25, 9000) + zone('Normal', 110, 100, 25, 9000),
    ],
    [
      'zone-below-low',
      zone('Normal', 110, 100, 25, 9000) + zone('HighMem', 900, 32, 25, 9000),
    ],
    ['zone-boosted', zone('Normal', 900, 100, 25, 9000, { boost: 512 })],
    ['reserve-large', zone('Normal', 5000, 2000, 500, 9000)],
    ['gaps-usual', zone('Normal', 900, 100, 90, 90_000)],
    ['total-unknown', vmstat],
    ['gaps-scaled', zone('Normal', 900, 100, 90, 9000)],
    ['zones-missing', zone('DMA', 900, 100, 25, 9000, { above: 40 })],
    ['available-low', edited(meminfo, { MemAvailable: 4000 })],
    ['cache-is-available', edited(meminfo, { MemFree: 4000 })],
    ['shmem-large', edited(meminfo, { Cached: 2 * GB, Shmem: GB })],
    ['slab-large', edited(meminfo, { SReclaimable: GB })],
    ['slab-pinned', edited(meminfo, { SUnreclaim: 2 * GB })],
    ['dirty-large', edited(meminfo, { Dirty: GB })],
    ['locked-large', edited(meminfo, { Unevictable: GB })],
    ['active-file-large', edited(meminfo, { 'Active(file)': 2 * GB })],
    ['unaccounted-large', edited(meminfo, { MemFree: GB })],
    ['swap-beside-free', edited(meminfo, { SwapTotal: GB, SwapFree: GB / 2 })],
    ['swap-nearly-full', edited(meminfo, { SwapTotal: GB, SwapFree: 4 })],
    [
      'swap-cached',
      edited(meminfo, { SwapTotal: GB, SwapFree: 4, SwapCached: GB / 2 }),
    ],
    ['reclaim-easy', edited(vmstat, busy)],
    ['reclaim-struggles', edited(vmstat, { ...busy, pgsteal_kswapd_normal: 200 })],
    [
      'direct-reclaim',
      edited(vmstat, { ...busy, allocstall: 1, pgscan_direct_dma: 32 }),
    ],
    [
      'direct-reclaim-heavy',
      edited(vmstat, { ...busy, allocstall: 9, pgscan_direct_dma: 500 }),
    ],
    ['refaults-heavy', edited(vmstat, { ...busy, workingset_refault: 800 })],
    ['refaults-unscanned', edited(vmstat, { workingset_refault: 800 })],
    ['cgroup-reclaim', edited(vmstat, { pgscan_file: 800 })],
    ['oom-kills', edited(vmstat, { oom_kill: 2 })],
  ])('%s is found where it holds, and not on an idle machine', (code, text) => {
    expect(codes(text)).toContain(code);
    expect(codes(zoneinfo, meminfo, vmstat)).not.toContain(code);
  });

  test('the formula is checked against the settings, with the boost taken off', () => {
    const boosted = zone('Normal', 900, 100, 90, 9000, { boost: 512 });
    const settings = (kb) =>
      `vm.min_free_kbytes = ${kb}\nvm.watermark_scale_factor = 100\n`;
    expect(codes(boosted, settings(400))).toContain('formula-agrees');
    expect(valuesOf('formula-differs', boosted, settings(800))).toMatchObject({
      printed: 100,
      computed: 200,
    });
    const files = ['zoneinfo', 'min_free_kbytes', 'lowmem_reserve_ratio'];
    const { findings } = explainProc(
      files.map((name) => ({ name, text: recorded(name) })),
    );
    expect(findings.map(({ code }) => code)).toContain('formula-agrees');
  });
});
