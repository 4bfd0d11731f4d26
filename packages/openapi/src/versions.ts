import type { Route } from '@mvc/web';
import type { OperationObject, ParameterObject } from './document.js';
import type { PathTemplate } from './path-template.js';

/** The routes that some request can reach or, given a version, those that serve it. */
export function routesOfVersion(routes: readonly Route[], version: string | undefined): Route[] {
  return routes.flatMap((route): Route[] => {
    const { versions } = route;
    if (!versions) return [route];
    if (version === undefined) return versions.served.length > 0 || versions.isDefault ? [route] : [];
    // A request that leaves the version out is not one for this version.
    const narrowed = { ...versions, served: [version], isDefault: versions.default === version };
    return versions.served.includes(version) ? [{ ...route, versions: narrowed }] : [];
  });
}

export function knownVersions(routes: readonly Route[]): readonly string[] {
  return routes.find(({ versions }) => versions)?.versions?.known ?? [];
}

/** Adds the parameter that names the version, and marks an operation whose versions are all being retired. */
export function withVersion(operation: OperationObject, route: Route, template: PathTemplate): OperationObject {
  if (!route.versions?.served.length) return operation;
  const { versioning, served, deprecated, isDefault } = route.versions;
  const { header, parameter, pathSegment } = versioning;
  const schema = { type: 'string', enum: served };
  const isRetired = served.every((version) => deprecated.includes(version));
  if (pathSegment !== undefined) {
    // In a path, a mapping with no version may have anything in that place.
    if (route.version === undefined) return operation;
    const variable = variableAt(template, pathSegment);
    // The pattern may have the `v` already.
    const bare = { ...schema, enum: variable?.hasPrefix ? served.map((name) => name.replace(/^v/i, '')) : served };
    const parameters = operation.parameters.map((each, index) =>
      index === variable?.index ? { ...each, schema: bare } : each,
    );
    return { ...operation, parameters, deprecated: operation.deprecated ?? (isRetired || undefined) };
  }
  const own: ParameterObject = {
    name: header ?? parameter ?? '',
    in: header ? 'header' : 'query',
    required: !isDefault,
    schema,
  };
  const others = operation.parameters.filter(
    (each) => each.in !== own.in || each.name.toLowerCase() !== own.name.toLowerCase(),
  );
  return { ...operation, parameters: [...others, own], deprecated: operation.deprecated ?? (isRetired || undefined) };
}

function variableAt({ literals }: PathTemplate, segment: number): { index: number; hasPrefix: boolean } | undefined {
  let slashes = 0;
  for (const [index, text] of literals.slice(0, -1).entries()) {
    slashes += text.split('/').length - 1;
    if (slashes === segment + 1) return { index, hasPrefix: !text.endsWith('/') };
  }
  return undefined;
}
