import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';

/** The text of the file that `act` makes the page download. */
export async function downloaded(page: Page, act: () => Promise<unknown>): Promise<string> {
  if (page.context().browser()?.browserType().name() !== 'firefox') {
    const [file] = await Promise.all([page.waitForEvent('download'), act()]);
    return readFileSync(await file.path(), 'utf8');
  }
  // Playwright hears of no download in Firefox, so take what the page offers for one.
  const offer = await page.evaluateHandle(() => {
    const { promise: bytes, resolve } = Promise.withResolvers<ArrayBuffer>();
    const create = URL.createObjectURL;
    URL.createObjectURL = (file) => (resolve((file as Blob).arrayBuffer()), create(file));
    return { bytes };
  });
  await act();
  const bytes = await offer.evaluate(async ({ bytes }) => [...new Uint8Array(await bytes)]);
  return Buffer.from(bytes).toString();
}
