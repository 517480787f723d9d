import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { sandboxHash } from '../player/sandbox-link.ts';
import { readLink } from './link.ts';

const SCRIPT = 'machine\nfile f 2 # <b>&';

test('any script survives a trip through a link', () => {
  const script = fc.string({ unit: 'grapheme', minLength: 1 });
  const property = fc.property(script, fc.nat(), (script, step) => {
    expect(readLink(sandboxHash(script, step))).toEqual({ script, step });
  });
  fc.assert(property, { seed: 1 });
});

test('a damaged link is refused, or opens the same script', () => {
  const hash = sandboxHash(SCRIPT, 7, 'f/0');
  const junk = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 4 }),
    fc.constantFrom('%', '%E0', '&', '=', '-', '.5', '9'.repeat(400)),
  );
  const property = fc.property(fc.nat(hash.length), fc.nat(6), junk, (at, lost, added) => {
    const damaged = hash.slice(0, at) + added + hash.slice(at + lost);
    const link = readLink(damaged);
    if (!link || 'refused' in link) return;
    expect(link.step ?? 0).toBeGreaterThanOrEqual(0);
    if (damaged.includes('&sum=')) expect(link.script).toBe(SCRIPT);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
