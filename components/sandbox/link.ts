import { checksum, LINK_VERSION } from '../player/sandbox-link.ts';

/** Characters after the `#`. */
export const LONGEST_LINK = 100_000;

export type Link =
  | { script: string; step?: number; commands?: number; page?: string }
  | { refused: 'cut' | 'long' | 'version' };

/** Nothing, for an address that is no sandbox link, such as one to a heading. */
export function readLink(hash: string): Link | undefined {
  const fields = new URLSearchParams(hash.slice(1));
  if (!fields.has('v') && !fields.has('script')) return undefined;
  if (hash.length > LONGEST_LINK) return { refused: 'long' };
  const [version, script, sum] = ['v', 'script', 'sum'].map((key) => fields.get(key));
  if (version && version !== LINK_VERSION) return { refused: 'version' };
  // A link written by hand may leave the checksum out.
  if (!version || !script || (sum !== null && sum !== checksum(script))) return { refused: 'cut' };
  const page = fields.get('page') ?? undefined;
  const [step, commands] = ['step', 'commands'].map((key) =>
    /^\d+$/.test(fields.get(key) ?? '') ? Number(fields.get(key)) : undefined,
  );
  return { script, page, step, commands };
}
