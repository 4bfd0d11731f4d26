import { annotate, type StandardDecorator } from '@mvc/core';
import type { FieldType, HandlerMethod } from '@mvc/web';
import type { OperationObject } from './document.js';

/** One response of an operation. */
export interface ResponseOptions {
  /** Default: the status's reason phrase. */
  readonly description?: string;
  /** A schema, a form class, a simple type or a list of one. Default: the mapping's `returns`, or else no body for a success and a problem for an error. */
  readonly type?: FieldType;
  /** Default: what the mapping `produces`, or else JSON. */
  readonly contentType?: string;
  /** The types of its headers, by name. */
  readonly headers?: Readonly<Record<string, FieldType>>;
}

/** What the mappings and the parameters cannot tell about a handler. */
export interface OperationOptions {
  readonly summary?: string;
  readonly description?: string;
  /** Default: the method's name, with the controller's in front when another method shares it. */
  readonly operationId?: string;
  /** Default: the controller's name. */
  readonly tags?: readonly string[];
  readonly deprecated?: boolean;
  /** Leaves the handler out of the document. It is still served. */
  readonly hidden?: boolean;
  /** The `securitySchemes` that let a client in. It describes a check, and makes none. */
  readonly security?: OperationObject['security'];
  /** By status: the type of the body, or options. */
  readonly responses?: Readonly<Record<number, FieldType | ResponseOptions>>;
}

/** What `@Operation` says. */
export class DeclaredOperation {
  constructor(readonly options: OperationOptions) {}
}

/** Describes a handler method or, on a controller, all of its methods. A method's own options win. */
export function Operation(
  options: OperationOptions = {},
): StandardDecorator<'class' | 'method'> & ClassDecorator & MethodDecorator {
  return annotate(new DeclaredOperation(options));
}

/** A method's options over its controller's. Absent when neither has an `@Operation`. */
export function operationOf(handler: HandlerMethod): OperationOptions | undefined {
  const [own, ...others] = handler.getAnnotations(DeclaredOperation).map(({ options }) => options);
  const outer = others.at(-1);
  if (!own || !outer) return own;
  const given = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined));
  // An id cannot be shared.
  return { ...outer, operationId: undefined, ...given, responses: { ...outer.responses, ...own.responses } };
}
