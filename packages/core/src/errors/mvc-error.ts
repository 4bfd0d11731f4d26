/** A stable identifier of a kind of failure. `docs/errors.md` lists each one with its remedy. */
export type ErrorCode = `MVC_${string}`;

/** The base of every error that the framework raises. Match on `code`; the wording may change. */
export class MvcError extends Error {
  constructor(
    /** The kind of failure, such as `MVC_NO_SUCH_BEAN`. It stays the same in later releases. */
    readonly code: ErrorCode,
    message: string,
    options?: { cause?: unknown },
  ) {
    super(message, options);
    this.name = new.target.name;
  }
}

/** The message of whatever was thrown, which need not be an `Error`. */
export function messageOf(thrown: unknown): string {
  try {
    const message = (thrown as { message?: unknown } | null | undefined)?.message;
    return typeof message === 'string' ? message : String(thrown);
  } catch {
    return 'a value that cannot be printed';
  }
}

export function startsAsynchronously(subject: string): MvcError {
  return new MvcError(
    'MVC_ASYNC_BEAN',
    `The bean ${subject} starts asynchronously. Use getBeanAsync, or make it eager.`,
  );
}
