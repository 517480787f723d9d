import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { linux44 } from '../engine/linux-4.4/kernel.ts';
import { FINDINGS } from '../engine/proc/finding.ts';
import { parseScenario, runScenario } from '../engine/scenario/parse.ts';
import { catalog } from '../strings/catalog.ts';
import { explain } from './explain.ts';

const RECORDED = fileURLToPath(
  new URL('../engine/test/truth-data/recordings/linux-4.4/proc/64M', import.meta.url),
);

async function output(args, proc = RECORDED) {
  let text = '';
  const write = vi.spyOn(process.stdout, 'write').mockImplementation((chunk, done) => {
    text += chunk;
    done();
    return true;
  });
  onTestFinished(() => write.mockRestore());
  expect(await explain(args, proc)).toBe(0);
  return text;
}

test('with no file it reads the local ones, and spells keys as the kernel does', async () => {
  const report = JSON.parse(await output(['--json']));
  expect(report.zones[0]).toEqual({ node: 0, name: 'DMA', free: 3934, min: 65, low: 81, high: 97 });
  expect(report.meminfo['Inactive(anon)']).toBe(676);
  expect(report.vmstat.nr_shmem).toBe(170);
  expect(report.findings[0]).toMatchObject({
    code: 'zones-above-high',
    text: expect.stringMatching(/^Each of the 2 zones/),
  });
});

test('the text has a table of zones, and fits a terminal', async () => {
  const text = await output([`${RECORDED}/zoneinfo`]);
  expect(text).toMatch(/DMA32 +0 +10,340 +177 +221 +265 +above high/);
  expect(Math.max(...text.split('\n').map((line) => line.length))).toBeLessThanOrEqual(80);
});

test('--interval compares two readings', async () => {
  expect(await output(['--interval', '0.01'])).toContain('between the two readings');
});

test('--scenario prints a script that runs, and says what it leaves out', async () => {
  const script = await output(['--scenario']);
  expect(script).toMatch(/^# .*\nmachine ram=[^]*\n# Swappiness is 60/);
  const machine = runScenario(parseScenario(script, [linux44]));
  const totalKb = (meminfo) => Number(/MemTotal: +(\d+)/.exec(meminfo)[1]);
  const realKb = totalKb(readFileSync(`${RECORDED}/meminfo`, 'utf8'));
  expect(totalKb(linux44.proc.meminfo(machine)) / realKb).toBeCloseTo(1, 2);
});

test.each([
  [['--json', '--scenario'], RECORDED, /not both/],
  [[`${RECORDED}/../../../README.md`], RECORDED, /README\.md:1: This is not \/proc/],
  [[], `${RECORDED}/nonesuch`, /no \/proc\/meminfo/],
  [['--interval', 'soon'], RECORDED, /number of seconds/],
  [['--interval', '1', 'file'], RECORDED, /takes no file/],
])('refuses %j', async (args, proc, message) => {
  await expect(explain(args, proc)).rejects.toThrow(message);
});

test('a zone that is lost to a garbled header is bad input', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'explain-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const text = readFileSync(`${RECORDED}/zoneinfo`, 'utf8').replace('Node 0', 'Node ?');
  writeFileSync(join(folder, 'garbled'), text);
  await expect(output([join(folder, 'garbled'), '--json'])).rejects.toThrow(/garbled:1: A zone/);
});

test('every finding has a sentence, and every sentence a finding', () => {
  const keys = Object.keys(catalog('en', 'proc').messages);
  const codes = keys.flatMap((key) => /^proc\.finding\.(.*)/.exec(key)?.[1] ?? []);
  expect(codes.sort()).toEqual(Object.keys(FINDINGS).sort());
});
