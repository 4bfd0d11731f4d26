import { isDeepStrictEqual } from 'node:util';
import type { Content, JsonSchema, OperationObject, ParameterObject } from './document.js';

/** OpenAPI has one operation for a path and method, where mappings may also differ by parameter or media type. */
export function mergeOperations(first: OperationObject, second: OperationObject): OperationObject {
  const responses = { ...first.responses };
  for (const [status, response] of Object.entries(second.responses)) {
    const content = mergeContent(responses[status]?.content, response.content);
    responses[status] = { ...response, ...responses[status], ...(content && { content }) };
  }
  const content = mergeContent(first.requestBody?.content, second.requestBody?.content);
  const required = !!first.requestBody?.required && !!second.requestBody?.required;
  const parameters = mergeParameters(first.parameters, second.parameters);
  const deprecated = (first.deprecated && second.deprecated) || undefined;
  return {
    ...second,
    ...first,
    deprecated,
    parameters,
    ...(content && { requestBody: { required, content } }),
    responses,
  };
}

function mergeParameters(first: readonly ParameterObject[], second: readonly ParameterObject[]): ParameterObject[] {
  const twinIn = (
    others: readonly ParameterObject[],
    { name, in: place }: ParameterObject,
  ): ParameterObject | undefined => others.find((other) => other.name === name && other.in === place);
  return [
    ...first.map((parameter) => {
      const twin = twinIn(second, parameter);
      return {
        ...parameter,
        required: parameter.required && !!twin?.required,
        schema: either(parameter.schema, twin?.schema),
      };
    }),
    ...second.filter((parameter) => !twinIn(first, parameter)).map((parameter) => ({ ...parameter, required: false })),
  ];
}

function mergeContent(first: Content | undefined, second: Content | undefined): Content | undefined {
  if (!first || !second) return first ?? second;
  const shared = Object.entries(first).map(
    ([type, { schema }]) => [type, { schema: either(schema, second[type]?.schema) }] as const,
  );
  return { ...first, ...second, ...Object.fromEntries(shared) };
}

export function either(first: JsonSchema, second: JsonSchema | undefined): JsonSchema {
  if (!second || isDeepStrictEqual(first, second)) return first;
  const [{ enum: ours, ...ourRest }, { enum: theirs, ...theirRest }] = [first, second];
  if (Array.isArray(ours) && Array.isArray(theirs) && isDeepStrictEqual(ourRest, theirRest)) {
    return { ...first, enum: [...new Set<unknown>([...ours, ...theirs])] };
  }
  return { anyOf: [first, second] };
}
