import {
  DeclaredPageable,
  type FieldType,
  type MethodParameter,
  ParameterBinding,
  type ParameterSource,
  type Route,
} from '@mvc/web';
import type { JsonSchema, ParameterObject } from './document.js';
import { either } from './merge-operations.js';
import type { PathTemplate } from './path-template.js';
import { isFormClass, type SchemaCatalog } from './schema-catalog.js';

/** Something that a handler takes from the request. */
export interface Input {
  readonly source: ParameterSource;
  readonly name: string | undefined;
  readonly required: boolean;
  readonly schema: JsonSchema;
}

/** The inputs of a route. A form counts as its fields, and a file as a part. */
export function inputsOf({ handlerMethod }: Route, catalog: SchemaCatalog): Input[] {
  return handlerMethod.parameters
    .flatMap((parameter) => inputsOfParameter(parameter, catalog))
    .map((input) => (input.source !== 'body' && isFile(input.schema) ? { ...input, source: 'part' } : input));
}

/** The path's variables, under the names that the document has for them. */
export function pathParameters(
  template: PathTemplate,
  names: readonly string[],
  inputs: readonly Input[],
): ParameterObject[] {
  return template.variables.map(({ name, regex, isRest }, index) => {
    const taken = inputs.find((input) => input.name === name && (input.source === 'path' || input.source === 'form'));
    // A client would join the items of a list with commas, and a wildcard's are joined with slashes.
    const schema = !taken?.schema || (isRest && taken.schema.type === 'array') ? { type: 'string' } : taken.schema;
    const pattern = regex && schema.type === 'string' ? { pattern: `^(?:${regex})$` } : {};
    return { name: names[index] ?? name, in: 'path', required: true, schema: { ...schema, ...pattern } };
  });
}

/** What the handler takes from the query, headers and cookies, with what its mapping insists on. */
export function otherParameters(route: Route, inputs: readonly Input[]): ParameterObject[] {
  const found = new Map<string, ParameterObject>();
  const keyOf = (place: string, name: string): string => `${place} ${place === 'header' ? name.toLowerCase() : name}`;
  for (const { source, name, required, schema } of inputs) {
    if (name === undefined || (source !== 'query' && source !== 'header' && source !== 'cookie')) continue;
    found.set(keyOf(source, name), { name, in: source, required, schema });
  }
  for (const place of ['query', 'header'] as const) {
    for (const condition of place === 'query' ? route.params : route.headers) {
      const [, name, value] = /^([^!=]+)(?:=(.*))?$/s.exec(condition) ?? [];
      if (name === undefined) continue;
      const declared = found.get(keyOf(place, name))?.schema ?? { type: 'string' };
      const schema = value === undefined ? declared : { type: 'string', enum: [value] };
      found.set(keyOf(place, name), { name, in: place, required: true, schema });
    }
  }
  return [...found.values()];
}

function inputsOfParameter(parameter: MethodParameter, catalog: SchemaCatalog): Input[] {
  const pageable = parameter.getAnnotation(DeclaredPageable);
  if (pageable) return pagingInputs(pageable);
  const binding = parameter.getAnnotation(ParameterBinding);
  const source = binding?.source ?? (isFormClass(parameter.type) ? 'form' : undefined);
  if (!source || source.endsWith('Attribute') || binding?.binding === false) return [];
  const schema = catalog.schemaOf((binding?.type ?? parameter.type) as FieldType | undefined, 'input');
  if (source === 'form') return fieldsOf(catalog.resolve(schema), '', catalog, []);
  const fallback = defaultOf(binding?.default, schema);
  const required = binding?.required ?? true;
  return [
    {
      source,
      name: binding?.name,
      required,
      schema: fallback === undefined ? schema : { ...schema, default: fallback },
    },
  ];
}

function pagingInputs({ firstPage, size, maxSize, sortable, sort }: DeclaredPageable): Input[] {
  const orders = sortable.flatMap((name) => [name, `${name},asc`, `${name},desc`]);
  const usual = sort.length > 0 && { default: sort.map(({ property, direction }) => `${property},${direction}`) };
  return Object.entries({
    page: { type: 'integer', minimum: firstPage, default: firstPage },
    size: { type: 'integer', minimum: 1, maximum: maxSize, default: size },
    ...(orders.length > 0 && { sort: { type: 'array', items: { type: 'string', enum: orders }, ...usual } }),
  }).map(([name, schema]) => ({ source: 'query', name, required: false, schema }));
}

/** A nested form is sent as `address.city`. */
function fieldsOf(form: JsonSchema, prefix: string, catalog: SchemaCatalog, outer: readonly JsonSchema[]): Input[] {
  if (outer.includes(form)) return [];
  const choices = (form.oneOf ?? form.anyOf) as JsonSchema[] | undefined;
  if (choices) {
    return fieldsOfAny(choices.map((choice) => fieldsOf(catalog.resolve(choice), prefix, catalog, [...outer, form])));
  }
  const { properties = {}, required = [] } = form as { properties?: Record<string, JsonSchema>; required?: string[] };
  return Object.entries(properties).flatMap(([name, schema]): Input[] => {
    const field = catalog.resolve(schema);
    const isRequired = required.includes(name);
    // A box that is not ticked, and an empty list, are sent as nothing at all.
    const mayBeAbsent = field.type === 'boolean' || field.type === 'array';
    if (!field.properties) {
      return [{ source: 'form', name: prefix + name, required: isRequired && !mayBeAbsent, schema }];
    }
    const nested = fieldsOf(field, `${prefix}${name}.`, catalog, [...outer, form]);
    return nested.map((input) => ({ ...input, required: input.required && isRequired }));
  });
}

/** A field of a union is required only if every choice requires it. */
function fieldsOfAny(choices: readonly Input[][]): Input[] {
  const names = new Set(choices.flat().map(({ name }) => name));
  return Array.from(names, (name): Input => {
    const twins = choices.flat().filter((field) => field.name === name);
    const required = twins.length === choices.length && twins.every((field) => field.required);
    return {
      source: 'form',
      name,
      required,
      schema: twins.map(({ schema }) => schema).reduce((all, next) => either(all, next)),
    };
  });
}

/** A placeholder is left out: it stands for configuration, which may be secret. */
function defaultOf(value: unknown, schema: JsonSchema): unknown {
  if (typeof value === 'string') return schema.type === 'string' && !value.includes('${') ? value : undefined;
  if (Array.isArray(value)) return value.every((item) => typeof item !== 'bigint') ? value : undefined;
  return typeof value === 'number' || typeof value === 'boolean' ? value : undefined;
}

function isFile(schema: JsonSchema): boolean {
  return [schema, schema.items as JsonSchema | undefined].some((each) => each?.format === 'binary');
}
