import { MvcError } from '@mvc/core';
import type { HandlerMethod, Route } from '@mvc/web';
import { operationOf } from './operation.js';

/** Hands out the ids of one document's operations, which generated clients use as method names. */
export class OperationIds {
  readonly #handlers: readonly HandlerMethod[];
  readonly #taken = new Set<string>();
  readonly #owners = new Map<string, string>();

  constructor(routes: readonly Route[]) {
    this.#handlers = routes.map(({ handlerMethod }) => handlerMethod);
    for (const handler of this.#handlers) {
      const id = declaredId(handler);
      if (id === undefined) continue;
      const owner = this.#owners.get(id) ?? handler.toString();
      if (owner !== handler.toString()) {
        throw new MvcError(
          'MVC_DUPLICATE_OPERATION',
          `${owner} and ${handler.toString()} both have the operationId "${id}". Change one.`,
        );
      }
      this.#owners.set(id, owner);
    }
  }

  /** A handler with several paths or methods gets `list`, `list2` and so on. */
  next(handler: HandlerMethod): string {
    const base = declaredId(handler) ?? this.#defaultId(handler);
    const isFree = (id: string): boolean =>
      !this.#taken.has(id) && (this.#owners.get(id) ?? handler.toString()) === handler.toString();
    let id = base;
    for (let count = 2; !isFree(id); count++) id = `${base}${count}`;
    this.#taken.add(id);
    return id;
  }

  #defaultId({ beanType, methodName }: HandlerMethod): string {
    const isShared = this.#handlers.some((other) => other.methodName === methodName && other.beanType !== beanType);
    return isShared ? `${beanType.name}_${String(methodName)}` : String(methodName);
  }
}

function declaredId(handler: HandlerMethod): string | undefined {
  return operationOf(handler)?.operationId;
}
