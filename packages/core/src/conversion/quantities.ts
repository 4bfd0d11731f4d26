import { parseDuration } from '../text/duration.js';
import type { TextType } from './value-type.js';

const BYTES = new Map(
  Object.entries({ '': 1, b: 1, kb: 1024, kib: 1024, mb: 1024 ** 2, mib: 1024 ** 2, gb: 1024 ** 3, gib: 1024 ** 3 }),
);

/** A time, given back in milliseconds: `500`, `30s`, `1.5h` or `PT30S`. The units are ms, s, m, h and d. */
export const Duration: TextType<number> = {
  expected: 'a number, or a time such as 500ms, 30s or 15m',
  jsonSchema: { type: 'string' },
  parse: parseDuration,
};

/** A size, given back in bytes: `800`, `512kb` or `1.5mb`. The units are b, kb, mb and gb, each 1,024 of the one before. */
export const DataSize: TextType<number> = {
  expected: 'a number, or a size such as 512kb or 10mb',
  jsonSchema: { type: 'string' },
  parse(text) {
    const [, amount, unit = ''] = /^(\d+(?:\.\d+)?)\s*([a-z]*)$/i.exec(text.trim()) ?? [];
    const bytes = Math.round(Number(amount) * Number(BYTES.get(unit.toLowerCase())));
    return Number.isFinite(bytes) ? bytes : undefined;
  },
};
