export function quantile(values: readonly number[], part: number): number {
  return values.toSorted((left, right) => left - right)[Math.floor(part * (values.length - 1))] as number;
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

/** `0.95 (0.92–1.12)` */
export function medianAndRange(values: readonly number[]): string {
  const [least, middle, most] = [0, 0.5, 1].map((part) => quantile(values, part).toFixed(2));
  return `${middle} (${least}–${most})`;
}
