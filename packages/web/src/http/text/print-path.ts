import type { KeyPath } from '@mvc/core/internal';

/** Writes a path as people do: `items[0].qty`. */
export function printPath(path: KeyPath): string {
  return path
    .map((key, index) => {
      if (typeof key === 'number') return `[${key}]`;
      if (index === 0) return key;
      return `.${key}`;
    })
    .join('');
}
