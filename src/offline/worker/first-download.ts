/**
 * Leaves out the figures' embeds, which are a fifth of the book and repeat what the lessons hold.
 * Each is stored when it is first opened. An exercise's embed has a page of the same name.
 */
export function firstDownload(paths: string[]): string[] {
  const all = new Set(paths);
  return paths.filter((path) => all.has(path.replace(/(^|\/)embed(?=\/[^/]+\/$)/, '$1exercises')));
}
