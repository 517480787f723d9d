/** Which listing a step belongs to, and which of its lines are lit. */

import type { TraceEvent } from '@reclaim-book/engine/scenario/timeline';
import type { Listing } from '../../src/listings/render.ts';
import { keysOf } from './narrate.ts';

export interface Place {
  listing: Listing;
  /** The tracepoint to light, if the step has a line at all. */
  lit?: string;
  /** Something has happened, but not in this code. */
  borrowed?: boolean;
}

function placesOf(listings: readonly Listing[], step: TraceEvent): Place[] {
  const [exact = [], general = []] = keysOf(step).map((lit) =>
    listings.filter((one) => one.tracepoints.includes(lit)).map((listing) => ({ listing, lit })),
  );
  return exact.length > 0 ? exact : general;
}

/** A step that ran no listed line shows the code that runs next, or else the code that ran last. */
export function placeAt(
  listings: readonly Listing[],
  steps: readonly TraceEvent[],
  index: number,
): Place | undefined {
  const nearest = (from: number, direction: number): Listing | undefined => {
    for (let at = from; steps[at]; at += direction) {
      const [place] = placesOf(listings, steps[at]);
      if (place) return place.listing;
    }
    return undefined;
  };
  const places = placesOf(listings, steps[index]);
  const before = nearest(index - 1, -1);
  if (places.length > 0) return places.find(({ listing }) => listing === before) ?? places[0];
  const listing = nearest(index, 1) ?? before ?? listings[0];
  return listing && { listing, borrowed: index > 0 };
}

export function litHtml({ listing, lit }: Place): string {
  return listing.html.replace(/data-tp="([^"]*)"/g, (attribute, ids: string) =>
    lit && ids.split(' ').includes(lit) ? `${attribute} aria-current="step"` : attribute,
  );
}
