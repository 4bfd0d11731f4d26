import type { StandardSchemaV1 } from '@standard-schema/spec';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { z as early4 } from 'zod3/v4';

/** A schema in no library's words. */
export type Sketch =
  | 'string'
  | 'number'
  | 'int'
  | 'boolean'
  | 'bigint'
  | 'date'
  | 'email'
  | { literal: string | number | boolean }
  | { list: Sketch }
  | { tuple: Sketch[] }
  | { map: Sketch }
  | { object: Record<string, Sketch> }
  | { union: Sketch[] }
  | { variants: Record<string, Record<string, Sketch>> }
  | { optional: Sketch }
  | { nullable: Sketch };

const mapValues = (parts: object, build) =>
  Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, build(part)]));

const variantsOf = ({ variants }: { variants: object }): Sketch[] =>
  Object.entries(variants).map(([kind, fields]) => ({ object: { kind: { literal: kind }, ...fields } }));

function zod(library, own: Record<string, () => unknown>) {
  const build = (sketch: Sketch) => {
    if (typeof sketch === 'string') return (own[sketch] ?? library[sketch])();
    if ('literal' in sketch) return library.literal(sketch.literal);
    if ('list' in sketch) return library.array(build(sketch.list));
    if ('tuple' in sketch) return library.tuple(sketch.tuple.map(build));
    if ('map' in sketch) return library.record(library.string(), build(sketch.map));
    if ('object' in sketch) return library.strictObject(mapValues(sketch.object, build));
    if ('union' in sketch) return library.union(sketch.union.map(build));
    if ('variants' in sketch) return library.discriminatedUnion('kind', variantsOf(sketch).map(build));
    return 'optional' in sketch ? library.optional(build(sketch.optional)) : library.nullable(build(sketch.nullable));
  };
  return build;
}

const valibot = (sketch: Sketch) => {
  if (sketch === 'int') return v.pipe(v.number(), v.integer());
  if (sketch === 'email') return v.pipe(v.string(), v.email());
  if (typeof sketch === 'string') return v[sketch]();
  if ('literal' in sketch) return v.literal(sketch.literal);
  if ('list' in sketch) return v.array(valibot(sketch.list));
  if ('tuple' in sketch) return v.tuple(sketch.tuple.map(valibot));
  if ('map' in sketch) return v.record(v.string(), valibot(sketch.map));
  if ('object' in sketch) return v.strictObject(mapValues(sketch.object, valibot));
  if ('union' in sketch) return v.union(sketch.union.map(valibot));
  if ('variants' in sketch) return v.variant('kind', variantsOf(sketch).map(valibot));
  return 'optional' in sketch ? v.optional(valibot(sketch.optional)) : v.nullable(valibot(sketch.nullable));
};

const ARK_WORDS: Record<string, string> = { int: 'number.integer', date: 'Date', email: 'string.email' };

const arktype = (sketch: Sketch) => {
  if (typeof sketch === 'string') return type.raw(ARK_WORDS[sketch] ?? sketch);
  if ('literal' in sketch) return type.unit(sketch.literal);
  if ('list' in sketch) return arktype(sketch.list).array();
  if ('tuple' in sketch) return type.raw(sketch.tuple.map(arktype));
  if ('map' in sketch) return type.raw({ '[string]': arktype(sketch.map) });
  if ('object' in sketch) return type.raw({ '+': 'reject', ...mapValues(sketch.object, arktype) });
  if ('union' in sketch) return sketch.union.map(arktype).reduce((all, next) => all.or(next));
  if ('variants' in sketch) return arktype({ union: variantsOf(sketch) });
  return 'optional' in sketch ? arktype(sketch.optional).optional() : arktype(sketch.nullable).or('null');
};

export const LIBRARIES: Record<string, (sketch: Sketch) => StandardSchemaV1> = {
  'zod 3': zod(z3, { int: () => z3.number().int(), email: () => z3.string().email() }),
  'zod 4': zod(z, {}),
  'an early zod 4': zod(early4, {}),
  'zod/mini': zod(mini, {}),
  valibot,
  'valibot with JSON Schema': (sketch) => toStandardJsonSchema(valibot(sketch)),
  arktype,
};
