import { type ApplicationContext, beansOfTypeIncludingAncestors, type Problem } from '@mvc/core';
import { AccessPolicy, type Route } from '@mvc/web';
import type { OpenApiDocument, OperationObject, ParameterObject } from './document.js';

const NAME = 'Authorization';

/** The header as it is, since a handler that reads it does not say whether it wants a token or a password. */
const SCHEME = { type: 'apiKey', in: 'header', name: NAME };

/**
 * OpenAPI ignores a parameter named `Authorization`, so that Swagger UI would never send it. This takes each one out.
 * An operation that has no security of its own or of the document's gets a scheme for the header.
 */
export function moveAuthorizationToSchemes(document: OpenApiDocument): void {
  const isIt = ({ name, in: place }: ParameterObject): boolean =>
    place === 'header' && name.toLowerCase() === 'authorization';
  for (const [, operation] of operationsOf(document)) {
    const header = operation.parameters.find(isIt);
    operation.parameters = operation.parameters.filter((each) => !isIt(each));
    if (!header || (operation.security ?? document.security)?.length) continue;
    operation.security = [{ [NAME]: [] }, ...(header.required ? [] : [{}])];
    document.components.securitySchemes = { [NAME]: SCHEME, ...document.components.securitySchemes };
  }
}

/** What the `security()` bean of a servlet adds to its document. */
export interface RuleSecurity {
  readonly schemes: Readonly<Record<string, object>>;
  /** Whether an anonymous client is refused. */
  isGuarded(route: Route, method: string, pattern: string): boolean;
  isLimited(route: Route, method: string, pattern: string): boolean;
  of(route: Route, method: string, pattern: string): OperationObject['security'];
}

/** `prefix` is the servlet's. */
export function securityFromRules(context: ApplicationContext, prefix: string): RuleSecurity | undefined {
  const [policy] = beansOfTypeIncludingAncestors(context, AccessPolicy).values();
  if (!policy) return undefined;
  const schemes = policy.securitySchemes;
  const anyScheme = Object.keys(schemes).map((name) => ({ [name]: [] }));
  const isGuarded: RuleSecurity['isGuarded'] = ({ handlerMethod }, method, pattern) =>
    policy.usesUser?.(handlerMethod) === 'required' ||
    policy.rulesOfRoute(handlerMethod, method, prefix + pattern, context).some(({ isOpen }) => !isOpen);
  return {
    schemes,
    isGuarded,
    isLimited: ({ handlerMethod }, method, pattern) =>
      policy.limitsOfRoute(handlerMethod, method, prefix + pattern, context).length > 0,
    of(route, method, pattern) {
      if (isGuarded(route, method, pattern)) return anyScheme.length > 0 ? anyScheme : undefined;
      return policy.usesUser?.(route.handlerMethod) && anyScheme.length > 0 ? [{}, ...anyScheme] : [];
    },
  };
}

/** One warning for each scheme that is asked for, and that the document does not declare. */
export function undeclaredSchemes(document: OpenApiDocument): Problem[] {
  const declared = Object.keys(document.components.securitySchemes ?? {});
  const users = new Map<string, string>();
  for (const [user, { security = [] }] of [['The document', document] as const, ...operationsOf(document)]) {
    for (const name of security.flatMap((each) => Object.keys(each))) if (!users.has(name)) users.set(name, user);
  }
  return [...users]
    .filter(([name]) => !declared.includes(name))
    .map(([name, user]) => ({
      code: 'MVC_UNKNOWN_SECURITY_SCHEME',
      message: `${user} asks for the security scheme "${name}", which is not declared.`,
      details: { Declared: declared.join(', ') || undefined, Fix: "Add it to openApi's securitySchemes." },
    }));
}

function operationsOf({ paths }: OpenApiDocument): (readonly [string, OperationObject])[] {
  return Object.entries(paths).flatMap(([path, item]) =>
    Object.entries(item).map(([method, operation]) => [`${method.toUpperCase()} ${path}`, operation] as const),
  );
}
