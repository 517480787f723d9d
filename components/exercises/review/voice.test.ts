import { expect, test } from 'vitest';
import { KERNEL_VERSIONS } from '../../../src/course/kernels.ts';
import { kernelVoice } from './voice.ts';

test.each(KERNEL_VERSIONS)('Linux %s can be narrated and listed', async (version) => {
  const { catalog, listings } = await kernelVoice('en', version);
  expect(Object.keys(catalog.messages)).toEqual(
    expect.arrayContaining(['steps.start', 'steps.done', 'errors.unknown-command']),
  );
  expect(listings.map((listing) => listing.name)).toContain('doSwapPage');
});
