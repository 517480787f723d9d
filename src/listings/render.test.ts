import { expect, test } from 'vitest';
import { renderListing, renderListingsOf } from './render.ts';

const sources = {
  '/src/engine/linux-4.4/mm/vmscan.ts': `
/** @kernel mm/vmscan.c is_low */
export function isLow() {
  if (free < min) {
    trace('low', {});
    return 'yes'; // why
  }
}`,
  '/src/engine/linux-2.4/a.ts': 'function isLow() {}',
  '/src/engine/linux-2.4/b.ts': 'function isLow() {}',
};

test('renders marked, coloured and escaped lines, with a link to the real function', async () => {
  const { html, ...rest } = await renderListing('linux-4.4', 'isLow', sources);
  expect(rest).toEqual({
    name: 'isLow',
    tracepoints: ['low'],
    kernelName: 'is_low',
    kernelUrl: 'https://elixir.bootlin.com/linux/v4.4.1/A/ident/is_low',
  });
  expect(html).toContain(
    '<span class="line" style="--indent:2" data-tp="low">  <span class="k">if</span> (free &lt; min) {</span>',
  );
  expect(html).toContain(`<span class="s">'yes'</span>; <span class="c">// why</span>`);
});

test('a long call may break at its bracket, but not inside a name', async () => {
  const source =
    '/** Short. */\nfunction move() {\n  machine.inactiveDirty.addToHead(page);\n  a(b);\n}';
  const { html } = await renderListing('linux-2.4', 'move', {
    '/src/engine/linux-2.4/a.ts': source,
  });
  expect(html.match(/.<wbr>\w+/g)).toEqual(['(<wbr>page']);
  expect(html).toContain('Short.&nbsp;*/');
});

test('throws unless the folder has exactly one such function', async () => {
  await expect(renderListing('linux-4.4', 'isHigh', sources)).rejects.toThrow('found 0');
  await expect(renderListing('linux-2.4', 'isLow', sources)).rejects.toThrow('found 2');
});

test('finds the functions that a set of events needs', async () => {
  const names = async (events) =>
    (await renderListingsOf('linux-4.4', events, sources)).map((listing) => listing.name);
  expect(await names(['low', 'done'])).toEqual(['isLow']);
  expect(await names(['done'])).toEqual([]);
});
