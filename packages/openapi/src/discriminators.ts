import type { JsonSchema } from './document.js';

/** What a catalog does for {@link withDiscriminators}. */
interface Components {
  component(key: unknown, wanted: string, build: () => JsonSchema): string;
  resolve(schema: JsonSchema): JsonSchema;
}

/** The keywords whose values are schemas, lists of them, or maps of them. */
const ONE = ['items', 'additionalProperties'];
const SEVERAL = ['oneOf', 'anyOf', 'allOf', 'prefixItems'];

/**
 * Gives a `discriminator` to each union of objects that one property tells apart.
 * It can only point to components, so each choice becomes one, named after its value: `Payment` has `PaymentCard`.
 */
export function withDiscriminators(schema: JsonSchema, name: string, components: Components): JsonSchema {
  if (typeof schema !== 'object' || schema === null) return schema;
  const inner = (part: unknown): JsonSchema => withDiscriminators(part as JsonSchema, name, components);
  const copy: Record<string, unknown> = { ...schema };
  for (const key of ONE) if (key in copy) copy[key] = inner(copy[key]);
  for (const key of SEVERAL) if (Array.isArray(copy[key])) copy[key] = copy[key].map(inner);
  if (copy.properties) {
    copy.properties = Object.fromEntries(Object.entries(copy.properties).map(([key, part]) => [key, inner(part)]));
  }

  const { oneOf, anyOf, ...rest } = copy;
  const choices = (oneOf ?? anyOf ?? []) as JsonSchema[];
  const objects = choices.map((choice) => components.resolve(choice));
  const propertyName = ((objects[0]?.required ?? []) as string[]).find((key) => {
    const values = objects.map((object) => constantOf(object, key));
    return objects.length > 1 && !values.includes(undefined) && new Set(values).size === values.length;
  });
  if (propertyName === undefined || (oneOf && anyOf)) return copy;

  const entries = choices.map((choice, index) => {
    const value = constantOf(objects[index] ?? {}, propertyName) ?? '';
    const wanted = name + value.charAt(0).toUpperCase() + value.slice(1);
    return [
      value,
      (choice.$ref as string | undefined) ?? components.component(JSON.stringify(choice), wanted, () => choice),
    ] as const;
  });
  return {
    ...rest,
    oneOf: entries.map(([, $ref]) => ({ $ref })),
    discriminator: { propertyName, mapping: Object.fromEntries(entries) },
  };
}

function constantOf(object: JsonSchema, key: string): string | undefined {
  const { properties = {}, required = [] } = object as { properties?: Record<string, JsonSchema>; required?: string[] };
  const { const: constant, enum: values = [constant] } = (properties[key] ?? {}) as {
    const?: unknown;
    enum?: unknown[];
  };
  const [value, ...others] = values;
  return required.includes(key) && typeof value === 'string' && others.length === 0 ? value : undefined;
}
