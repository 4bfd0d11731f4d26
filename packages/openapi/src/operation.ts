import { annotate, type StandardDecorator } from '@mvc/core';
import type { FieldType, HandlerMethod } from '@mvc/web';
import type { OperationObject } from './document.js';

/** One response of an operation. */
export interface ResponseOptions {
  /** What this response means. Default: the name of the status, such as `Not Found`. */
  readonly description?: string;
  /**
   * The type of the body: a schema, a form class, a simple type, or a list of one. Default: the mapping's `returns`.
   * Without that, a success has no body and an error is a problem.
   */
  readonly type?: FieldType;
  /** The media type of the body. Default: what the mapping `produces`, or else JSON. */
  readonly contentType?: string;
  /** The types of its headers, by name. */
  readonly headers?: Readonly<Record<string, FieldType>>;
}

/** What `@Operation` adds to the facts that are read from a handler's mapping and parameters. */
export interface OperationOptions {
  /** One line about what the operation does. */
  readonly summary?: string;
  /** A longer explanation. It may use Markdown. */
  readonly description?: string;
  /**
   * The operation's unique name. Default: the method's name, with the controller's name in front when another method
   * has the same name.
   */
  readonly operationId?: string;
  /** The groups that the operation is listed under. Default: the controller's name. */
  readonly tags?: readonly string[];
  /** Marks the operation as one that clients should stop using. Default false. */
  readonly deprecated?: boolean;
  /** Leaves the handler out of the document. It is still served. Default false. */
  readonly hidden?: boolean;
  /**
   * The `securitySchemes` that let a client in: `[{ bearer: [] }]`. This only changes the document. It does not protect
   * the handler.
   */
  readonly security?: OperationObject['security'];
  /** The responses by status. Each is the type of the body, or options. */
  readonly responses?: Readonly<Record<number, FieldType | ResponseOptions>>;
}

/** The annotation that `@Operation` adds. Read it with `handlerMethod.getAnnotation(DeclaredOperation)`. */
export class DeclaredOperation {
  constructor(
    /** The options as they were given to the decorator. */
    readonly options: OperationOptions,
  ) {}
}

/**
 * Describes a handler method in the OpenAPI document. On a controller, it applies to all methods, and a method's own
 * options win.
 *
 * @example
 * ```ts
 * ;@Operation({ tags: ['Books'], responses: { 404: { description: 'There is no such book.' } } })
 * class BookApi {
 *   ;@GetMapping({ path: '/books/{id}', args: [PathVariable('id', Int)], returns: Book })
 *   show(id: number) {
 *     return books.get(id);
 *   }
 * }
 * ```
 */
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
