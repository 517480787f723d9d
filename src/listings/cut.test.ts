import { expect, test } from 'vitest';
import { cutFunction } from './cut.ts';

/** The listing of `f`, with each line's tracepoints after an arrow. */
function listing(source: string): string {
  const lines = cutFunction('vmscan.ts', source, 'f')!.lines.map(({ text, tracepoints }) =>
    tracepoints.length > 0 ? `${text} ← ${tracepoints.join(' ')}` : text,
  );
  return `\n${lines.join('\n')}`;
}

test('a tracepoint lights all of a simple statement and the first line of a compound one', () => {
  expect(
    listing(`
export function f() {
  const n = sum(
    pages,
  );
  trace('summed', {
    n,
  });
  trace('again', {});
  for (const page of pages) {
    free(page);
  }
  trace('freed', {});
}`),
  ).toBe(`
function f() {
  const n = sum( ← summed again
    pages, ← summed again
  ); ← summed again
  for (const page of pages) { ← freed
    free(page);
  }
}`);
});

test('a tracepoint that comes first lights what opens its block', () => {
  expect(
    listing(`
function f() {
  trace('enter', {});

  if (
    dirty
  ) {
    trace('dirty', {});
    return;
  } else {
    trace('clean', {});
    free();

    trace('freed', {});
  }
  switch (verdict) {
    case 'keep':
      trace('keep', {});
      break;
  }
}`),
  ).toBe(`
function f() { ← enter
  if ( ← dirty
    dirty ← dirty
  ) { ← dirty
    return; ← dirty
  } else { ← clean
    free(); ← freed
  }
  switch (verdict) {
    case 'keep': ← keep
      break;
  }
}`);
});

test.each([
  ['/** @kernel mm/swap.c real_f */', ''],
  ['/** Why. @kernel mm/swap.c real_f */', '\n/** Why. */'],
  ['/**\n * Why.\n *\n * @kernel mm/swap.c real_f\n */', '\n/** Why. */'],
  ['/**\n * Why\n * not.\n * @kernel mm/swap.c real_f\n */', '\n/** Why not. */'],
  ['/**\n * A\n *   b\n * @kernel mm/swap.c real_f\n */', '\n/**\n * A\n *   b\n */'],
])('takes the @kernel tag out of %j', (comment, shown) => {
  const source = `/** About the file. */\n\n${comment}\nexport function f() {}`;
  expect(listing(source)).toBe(`${shown}\nfunction f() {}`);
  expect(cutFunction('swap.ts', source, 'f')?.kernel).toEqual({ file: 'mm/swap.c', fn: 'real_f' });
});

test.each([
  ['trace(id, {});', 'needs a literal id'],
  ["if (a) trace('a', {});", 'must be a statement of a block'],
  ["return trace('a', {});", 'must be a statement of a block'],
  ["free(); trace('a', {});", 'must have its lines to itself'],
])('rejects %s', (line, problem) => {
  expect(() => listing(`function f() {\n  ${line}\n}`)).toThrow(
    `vmscan.ts:2: a tracepoint ${problem}`,
  );
});

test('a helper named after its tracepoint lights the call that gave the reason', () => {
  expect(
    listing(`
function f() {
  if (held) return keep('held');
  return keep(busy ? 'busy' : 'dirty');
}
function keep(outcome) {
  trace('keep', { outcome });
}`),
  ).toBe(`
function f() {
  if (held) return keep('held'); ← keep.held
  return keep(busy ? 'busy' : 'dirty'); ← keep.busy keep.dirty
}`);
});

test('an id that stands in two branches lights the one that its outcome names', () => {
  const source = `function f(a) {
    if (a) {
      one();
      trace('went', { outcome: 'left' });
    } else {
      two();
      trace('went', { outcome: a === 0 ? 'right' : 'back' });
    }
  }`;
  const lit = cutFunction('f.ts', source, 'f').lines.map((line) => line.tracepoints);
  expect(lit.filter((ids) => ids.length > 0)).toEqual([
    ['went', 'went.left'],
    ['went', 'went.right', 'went.back'],
  ]);
});

test('a constant that only a tracepoint reads is dropped, unless it does something', () => {
  expect(
    listing(`
function f(page) {
  const from = page.age;
  const { slot } = page;
  const list = add(page);
  page.from = slot;
  trace('aged', { from, slot, list });
}`),
  ).toBe(`
function f(page) {
  const { slot } = page;
  const list = add(page);
  page.from = slot; ← aged
}`);
});
