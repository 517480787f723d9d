/** Operates the player inside a widget, as a reader would. */

export const narration = (widget) => widget.locator('.narration');
export const litLines = (widget) => widget.locator('.line[aria-current="step"]');

/** The pages drawn on a list, head first. */
export const pagesOn = (widget, list) => widget.locator(`[data-list="${list}"] [data-page] > code`);

export const readout = (widget, name) => widget.locator(`[data-readout="${name}"]`);

export const scrubber = (widget) => widget.getByRole('slider', { name: 'Step', exact: true });

export async function next(widget, times = 1) {
  const button = widget.getByRole('button', { name: 'Next', exact: true });
  for (let done = 0; done < times; done++) await button.click();
}

export const seek = (widget, step) => scrubber(widget).fill(String(step));
export const toEnd = (widget) => scrubber(widget).press('End');

export const press = (widget, name) => widget.getByRole('button', { name, exact: true }).click();
export const choose = (widget, name) => widget.getByRole('radio', { name, exact: true }).check();
