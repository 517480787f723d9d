/** Slides each `[data-page]` from where it was to where it is, even between containers. */

const TIMING = { duration: 420, easing: 'cubic-bezier(0.3, 0, 0.2, 1)' };

/** Past this, motion is a blur and not a help. */
const MOST_PAGES = 150;

export interface Spot {
  element: HTMLElement;
  name: string | undefined;
  x: number;
  y: number;
}

export function survey(stage: HTMLElement): Spot[] {
  const origin = stage.getBoundingClientRect();
  return [...stage.querySelectorAll<HTMLElement>('[data-page]')].map((element) => {
    const { left, top } = element.getBoundingClientRect();
    return { element, name: element.dataset.page, x: left - origin.left, y: top - origin.top };
  });
}

export function travel(stage: HTMLElement, before: readonly Spot[]): void {
  if (before.length > MOST_PAGES || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  for (const { element } of before) element.getAnimations().forEach((motion) => motion.cancel());

  const after = survey(stage);
  for (const { element, name, x, y } of after) {
    const twins = before.filter((spot) => spot.name === name);
    const from =
      twins.find((spot) => spot.element === element) ??
      twins.find((spot) => !spot.element.isConnected) ??
      twins.at(0);
    if (!from) element.animate({ opacity: [0, 1], scale: [0.6, 1] }, TIMING);
    else if (Math.hypot(from.x - x, from.y - y) > 1) {
      const translate = [`${from.x - x}px ${from.y - y}px`, '0 0'];
      element.animate({ translate, zIndex: [1, 1] }, TIMING);
    }
  }
  for (const spot of before) {
    if (!after.some(({ name }) => name === spot.name)) fadeOut(stage, spot);
  }
}

function fadeOut(stage: HTMLElement, { element, x, y }: Spot): void {
  const ghost = element.cloneNode(true) as HTMLElement;
  delete ghost.dataset.page;
  ghost.inert = true;
  ghost.classList.add('no-print');
  Object.assign(ghost.style, { position: 'absolute', left: `${x}px`, top: `${y}px` });
  stage.append(ghost);
  ghost.animate({ opacity: [1, 0], scale: [1, 0.6] }, TIMING).onfinish = () => ghost.remove();
}
