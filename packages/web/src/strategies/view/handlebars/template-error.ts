import { messageOf, MvcError } from '@mvc/core';
import { ErrorResponseException } from '../../../http/errors/exceptions.js';

/** A template cannot be compiled or rendered. */
export class TemplateError extends MvcError {
  constructor(
    readonly fileName: string,
    readonly lineNumber: number | undefined,
    problem: string,
    cause?: unknown,
  ) {
    super('MVC_TEMPLATE', `${fileName}${lineNumber === undefined ? '' : `:${lineNumber}`}: ${problem}`, { cause });
  }
}

/** Adds the place to an error. One that has its place, or its own response, passes through. */
export function located(error: unknown, file: string, line?: number): Error {
  if (error instanceof TemplateError || error instanceof ErrorResponseException) return error;
  const message = messageOf(error);
  const reported =
    (error as { lineNumber?: number } | undefined)?.lineNumber ?? /^\w+ error on line (\d+)/.exec(message)?.[1];
  return new TemplateError(file, line ?? (reported === undefined ? undefined : Number(reported)), message, error);
}
