// Ordinary commands that leave five pages at the active tail.

/** From the tail. Nobody maps `db/0`, which is marked referenced. */
export const SAMPLES = ['A.m/0', 'A.m/1', 'lib/0', 'lib/1', 'db/0'];

/** Of the mapped pages, only page `heap` of the heap and page `lib` of the library are in use. */
export function samplesSetup(heap: number, lib: number): string[] {
  return [
    ...['file lib 2', 'file db 1', 'read lib 0-1', 'drain', 'read lib 0-1'],
    ...['spawn A', 'mmap A m anon 2', 'store A m 0-1', 'drain'],
    // With no swap, no scan clears a heap's accessed bits. A fork's copies start clear.
    ...['fork A T', 'exit A', 'fork T A', 'exit T'],
    ...['mmap A lib exec lib', 'load A lib 0-1', 'shrink active 2 priority=0'],
    ...['read db 0', 'drain', 'read db 0', 'read db 0'],
    ...[`load A m ${heap}`, `load A lib ${lib}`],
  ];
}
