import type { ErrorCode } from '@mvc/core';
import { ProblemError } from '@mvc/core/internal';
import type { MethodParameter } from '../declarations/handler-method.js';
import { ExplicitType } from './parameter-decorators.js';

export function badParameter(code: ErrorCode, parameter: MethodParameter, what: string, fix?: string): ProblemError {
  return new ProblemError({ code, message: `${parameter.toString()} ${what}.`, details: { Fix: fix } });
}

export function unknownType(parameter: MethodParameter, example: string): ProblemError {
  return badParameter('MVC_UNKNOWN_PARAMETER_TYPE', parameter, 'has no usable type', `Name it: ${example}.`);
}

/** What `@Arg` or the compiler says, unless that is one of the types that stand for "unknown". */
export function declaredType(parameter: MethodParameter): MethodParameter['type'] {
  const type = parameter.getAnnotation(ExplicitType)?.type ?? parameter.type;
  return type === Object || type === Function || type === Array ? undefined : type;
}
