/** 32-bit FNV-1a over UTF-8. Links and result files depend on it, so it can never change. */
export function hash(text: string): number {
  const bytes = new TextEncoder().encode(text);
  return bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5) >>> 0;
}
