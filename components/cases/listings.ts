/** The functions that a case's steps show, cut at build time. */

import { renderListing, renderListingsOf, type Listing } from '../../src/listings/render.ts';
import type { Case } from './case.ts';
import { isFunction } from './profile.ts';

export async function listingsOf({ code }: Case): Promise<Listing[]> {
  const names = [...new Set(Object.values(code).flat())];
  const events = names.filter((name) => !isFunction(name)).map((name) => name.split('.')[0]);
  const formulas = names.filter(isFunction).map((name) => renderListing('linux-4.4', name));
  return [...(await renderListingsOf('linux-4.4', events)), ...(await Promise.all(formulas))];
}
