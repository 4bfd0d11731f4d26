/** What holds the values of a request's locals. */
export interface LocalValues {
  readonly locals: unknown[];
}

let localCount = 0;

/**
 * A typed value that each request has its own copy of. It lets a room keep what it knows about a
 * request without `HttpRequest` knowing the room. Declare each one once, as a constant of a module.
 */
export class RequestLocal<T> {
  readonly #index = localCount++;

  get(request: LocalValues): T | undefined {
    return request.locals[this.#index] as T | undefined;
  }

  set(request: LocalValues, value: T | undefined): void {
    request.locals[this.#index] = value;
  }
}

export function newLocals(): unknown[] {
  return new Array<unknown>(localCount);
}
