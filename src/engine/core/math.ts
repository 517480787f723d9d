// Arithmetic. The kernel's is on whole numbers, so `div` and `share` round down.

export function div(dividend: number, divisor: number): number {
  return Math.floor(dividend / divisor);
}

/** `value * part / whole`, exact even when the product passes 53 bits. */
export function share(value: number, part: number, whole: number): number {
  const product = value * part;
  if (Number.isSafeInteger(product)) return div(product, whole);
  return Number((BigInt(value) * BigInt(part)) / BigInt(whole));
}

export function intSqrt(value: number): number {
  return Math.floor(Math.sqrt(value));
}

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(Math.max(value, lowest), highest);
}

export function sum<T>(items: readonly T[], amount: (item: T) => number): number {
  return items.reduce((total, item) => total + amount(item), 0);
}

/** Of an even number of values, the mean of the middle two. */
export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const [low = 0, high = 0] = [
    sorted[(sorted.length - 1) >> 1],
    sorted[sorted.length >> 1],
  ];
  return (low + high) / 2;
}
