/** Measurements taken inside a page. */

import type { Page } from '@playwright/test';

interface LayoutShift extends PerformanceEntry {
  sources: { node: Node | null; previousRect: DOMRect; currentRect: DOMRect }[];
}

/** Keeps every island as the server drew it, until the returned function is called. */
export async function holdHydration(page: Page): Promise<() => void> {
  const { promise, resolve } = Promise.withResolvers<void>();
  await page.route(/\/client\.svelte\.[^/]*\.js/, (route) => promise.then(() => route.continue()));
  return resolve;
}

export function widgetHeights(page: Page): Promise<string[]> {
  return page
    .locator('[data-widget], [data-exercise]')
    .evaluateAll((roots: HTMLElement[]) =>
      roots.map(
        (root) => `${root.dataset.widget ?? root.dataset.exercise}: ${root.offsetHeight}px`,
      ),
    );
}

/** The returned function lists the elements that have jumped since this call. */
export async function watchShifts(page: Page): Promise<() => Promise<string[]>> {
  const jumps = await page.evaluateHandle(async () => {
    const frame = (): Promise<number> => new Promise(requestAnimationFrame);
    await frame().then(frame);
    const seen: string[] = [];
    new PerformanceObserver((list) => {
      const sources = (list.getEntries() as LayoutShift[]).flatMap((shift) => shift.sources);
      for (const { node, previousRect: from, currentRect: to } of sources) {
        const what = node instanceof Element ? node.outerHTML : node?.textContent;
        seen.push(`${what?.slice(0, 120)} moved by ${to.x - from.x}, ${to.y - from.y}`);
      }
    }).observe({ type: 'layout-shift' });
    return () =>
      frame()
        .then(frame)
        .then(() => seen);
  });
  return () => jumps.evaluate((read) => read());
}

/** Nothing if the page fits `width`; otherwise its own width and the elements that stick out. */
export function sidewaysOverflow(page: Page, width: number): Promise<string[]> {
  return page.evaluate((limit) => {
    const { scrollWidth } = document.documentElement;
    if (scrollWidth <= limit) return [];
    const sticksOut = (element: Element): boolean => element.getBoundingClientRect().right > limit;
    const culprits = [...document.querySelectorAll('body *')]
      .filter((element) => sticksOut(element) && !sticksOut(element.parentElement!))
      .map((element) => element.outerHTML.slice(0, 120));
    return [`the page is ${scrollWidth}px wide`, ...culprits.slice(0, 5)];
  }, width);
}

/** Steps each player forward a few times, and lists the elements that were animated. */
export function motionOnStepping(page: Page): Promise<string[]> {
  return page.evaluate(async () => {
    const moved = new Set<string>();
    for (const button of document.querySelectorAll<HTMLElement>('[data-step="forward"]')) {
      for (let step = 0; step < 3; step++) {
        button.click();
        await new Promise(requestAnimationFrame);
        for (const { effect } of document.getAnimations()) {
          if (Number(effect?.getComputedTiming().duration) <= 1) continue;
          moved.add((effect as KeyframeEffect).target!.outerHTML.slice(0, 120));
        }
      }
    }
    return [...moved];
  });
}

/** Chromium stops drawing such a container's contents if the fieldset changes in the same frame. */
export function containersInFieldsets(page: Page): Promise<string[]> {
  return page.evaluate(() =>
    [...document.querySelectorAll('fieldset *')]
      .filter((element) => getComputedStyle(element).containerType !== 'normal')
      .map((element) => element.outerHTML.slice(0, 120)),
  );
}
