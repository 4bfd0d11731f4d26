import type { ConversionService, ErrorCode } from '@mvc/core';
import { ProblemError } from '@mvc/core/internal';
import { MultipartFile } from '../../strategies/multipart/multipart-resolver.js';
import type { HandlerMethod, MethodParameter } from '../declarations/handler-method.js';
import { ParameterBinding } from '../declarations/parameter-binding.js';

/** Follows an example that has `Type` in it. A suggested `String` would start, and then turn `limit + 1` into `"51"`. */
export const TYPE_CHOICES = 'where Type is String, Int, Number, Boolean or a schema';

export function badParameter(code: ErrorCode, parameter: MethodParameter, what: string, fix?: string): ProblemError {
  return new ProblemError({
    code,
    message: `${parameter.toString()} ${what}.`,
    details: { Fix: fix && inStyleOf(parameter, fix) },
  });
}

/** A fix is written for decorated parameters. An `args` list has the same calls, without the `@`. */
export function inStyleOf({ handlerMethod }: MethodParameter, fix: string): string {
  if (hasParameterDecorators(handlerMethod)) return fix;
  return fix.replace(/@Arg\((\w+)\)/g, '$1').replace(/@(?=\w+\()/g, '');
}

function hasParameterDecorators({ isListed, parameters }: HandlerMethod): boolean {
  return !isListed && parameters.some(({ type, annotations }) => type !== undefined || annotations.length > 0);
}

export function unknownType(parameter: MethodParameter, example: string): ProblemError {
  return badParameter('MVC_UNKNOWN_PARAMETER_TYPE', parameter, 'has no usable type', `Name it: ${example}.`);
}

/** What `@Arg` or the compiler says, unless that is one of the types that stand for "unknown". */
export function declaredType({ type }: MethodParameter): MethodParameter['type'] {
  return type === Object || type === Function || type === Array ? undefined : type;
}

/** Says why no resolver supports a parameter. */
export function unsupportedParameter(parameter: MethodParameter, conversion: ConversionService): ProblemError {
  const binding = parameter.getAnnotation(ParameterBinding);
  if (binding) {
    const what = `is bound to the ${binding.source}, which nothing resolves`;
    return badParameter('MVC_UNSUPPORTED_PARAMETER', parameter, what, 'Keep its resolver in extendArgumentResolvers.');
  }
  const type = declaredType(parameter);
  if (!parameter.type && parameter.annotations.length === 0 && parameter.handlerMethod.isListed) {
    return badParameter(
      'MVC_UNKNOWN_PARAMETER_TYPE',
      parameter,
      'has no entry in args',
      'Add one, or remove the parameter.',
    );
  }
  if (!type && !parameter.handlerMethod.isListed && !hasParameterDecorators(parameter.handlerMethod)) {
    const fix = `List the method's args in its decorator: { args: [RequestParam('name', Type), RequestBody(Schema), Model] }.`;
    return badParameter('MVC_UNKNOWN_PARAMETER_TYPE', parameter, 'has no usable type', fix);
  }
  if (!type) {
    return unknownType(
      parameter,
      "@RequestParam('name', Type), @RequestBody() or @Arg(Model), or list the method's args",
    );
  }
  const fix =
    conversion.textTypeFor(type) || type === MultipartFile
      ? "Say where it comes from, for example @RequestParam('name')."
      : 'Give its class @Field properties, or add a HandlerMethodArgumentResolver.';
  return badParameter('MVC_UNSUPPORTED_PARAMETER', parameter, `has the type ${type.name}, which nothing resolves`, fix);
}
