import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { type ArkType, arkTypeShape } from './arktype-shape.js';
import { jsonSchemaShape } from './json-schema-shape.js';
import { HIDDEN, type Shape, shapeReader } from './shape.js';
import { type ValibotSchema, valibotShape } from './valibot-shape.js';
import { type Zod3Schema, zod3Shape } from './zod3-shape.js';
import { type Zod4Schema, zod4Shape } from './zod4-shape.js';

/**
 * What a schema accepts. The libraries that we know are read directly, since JSON Schema has no dates and
 * no fallbacks, and not all of them publish one. Any other is read by its Standard JSON Schema, if it has one.
 */
export const shapeOf: (schema: StandardSchemaV1) => Shape = shapeReader((schema) => {
  const { vendor } = schema['~standard'];
  if (vendor === 'zod' && '_zod' in schema) return zod4Shape(schema as Zod4Schema);
  if (vendor === 'zod' && '_def' in schema) return zod3Shape(schema as Zod3Schema);
  if (vendor === 'valibot' && 'kind' in schema) return valibotShape(schema as ValibotSchema);
  try {
    return vendor === 'arktype' && 'in' in schema ? arkTypeShape(schema as ArkType) : publishedShape(schema);
  } catch {
    // The schema has a part that JSON Schema cannot express.
    return HIDDEN;
  }
});

function publishedShape(schema: StandardSchemaV1): Shape {
  // Valibot's `toStandardJsonSchema` hides its schema, but shows each part to this option, and the whole last.
  let hidden: ValibotSchema | undefined;
  const overrideSchema = ({ valibotSchema }: { valibotSchema: ValibotSchema }): void => {
    hidden = valibotSchema;
  };
  const root = (schema['~standard'] as Partial<StandardJSONSchemaV1.Props>).jsonSchema?.input({
    target: 'draft-2020-12',
    libraryOptions: { unrepresentable: 'any', errorMode: 'ignore', overrideSchema },
  });
  if (hidden) return valibotShape(hidden);
  return root ? jsonSchemaShape(root, schema) : HIDDEN;
}
