import { expect, test } from 'vitest';
import { litHtml, placeAt } from './listing.ts';

const listings = [
  { name: 'keep', tracepoints: ['keep'], html: '' },
  { name: 'shrink', tracepoints: ['keep.held', 'isolate'], html: '' },
  { name: 'pageout', tracepoints: ['keep.held', 'write'], html: '' },
];
const step = (id, outcome) => ({ id, data: outcome ? { outcome } : {} });

test('each step shows the function that ran, and the others the nearest', () => {
  const steps = [
    step('start'),
    step('isolate'),
    step('keep', 'busy'),
    step('write'),
    step('keep', 'held'),
    step('done'),
  ];
  const places = steps.map((_, at) => placeAt(listings, steps, at));
  expect(places.map(({ listing, lit }) => [listing.name, lit])).toEqual([
    ['shrink', undefined],
    ['shrink', 'isolate'],
    ['keep', 'keep'],
    ['pageout', 'write'],
    ['pageout', 'keep.held'],
    ['shrink', undefined],
  ]);
  expect(places.findIndex(({ borrowed }) => borrowed)).toBe(5);
});

test('only the lines of that very tracepoint light up', () => {
  const html = '<i data-tp="a keep"></i><i data-tp="keep.held"></i>';
  expect(litHtml({ listing: { html }, lit: 'keep' })).toBe(
    '<i data-tp="a keep" aria-current="step"></i><i data-tp="keep.held"></i>',
  );
});
