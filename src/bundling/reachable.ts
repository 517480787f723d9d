/**
 * `client:reachable` wakes an island when it comes into view, or at the first press of Tab.
 * A sleeping widget's controls are disabled, so Tab would jump over any that is off the screen.
 */

import type { ClientDirective } from 'astro';

declare module 'astro' {
  interface AstroClientDirectives {
    'client:reachable'?: boolean;
  }
}

const reachable: ClientDirective = (load, _options, island) => {
  const listening = new AbortController();
  const observer = new IntersectionObserver((entries) => {
    if (entries.some((entry) => entry.isIntersecting)) void wake();
  });

  async function wake(): Promise<void> {
    observer.disconnect();
    listening.abort();
    const hydrate = await load();
    await hydrate();
  }

  // An island has no box of its own.
  for (const child of island.children) observer.observe(child);
  addEventListener('keydown', ({ key }) => key === 'Tab' && wake(), { signal: listening.signal });
};

export default reachable;
