import { expect, test, vi } from 'vitest';
import { Remote } from './remote.ts';

test('a call made after a stop is not taken for the one that was stopped', async () => {
  const worker = { postMessage: vi.fn(), terminate() {} };
  vi.stubGlobal('Worker', function () {
    return worker;
  });
  const remote = new Remote('4.4');
  const run = remote.call('run', []);
  const isStuck = remote.stop('run', 'transcript');
  expect(worker.postMessage).toHaveBeenLastCalledWith({ stop: 1 });
  expect(isStuck()).toBe(true);

  worker.onmessage({ data: { id: 1, result: 'so far' } });
  expect(await run).toBe('so far');
  void remote.call('transcript', []);
  expect(isStuck()).toBe(false);

  // A new script replaces a busy worker, and the old one's timer must leave the new one alone.
  const isExporting = remote.stop('transcript');
  remote.close();
  expect(isExporting()).toBe(false);
});
