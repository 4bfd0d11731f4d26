import { handled, injectedParameter, resolveProperty, warningsOf } from '@mvc/core/internal';
import type { ArgumentSupplier, ArgumentTools } from '../adapter/invocation.js';
import { bodyArgument, fileArgument, isFileType } from '../bodies/body-arguments.js';
import type { MethodParameter } from '../declarations/handler-method.js';
import { CustomArgument } from '../declarations/parameter-decorators.js';
import { badParameter, declaredType, TYPE_CHOICES, unknownType } from './parameter-problems.js';
import { bindingFrom, StandardArgumentResolver } from './standard-argument-resolver.js';

/** Resolves `@RequestPart`. */
export class RequestPartMethodArgumentResolver extends StandardArgumentResolver {
  /** @internal */
  protected prepare(parameter: MethodParameter, tools: ArgumentTools): ArgumentSupplier | undefined {
    const binding = bindingFrom(parameter, 'part');
    if (!binding) return undefined;
    const type = binding.type ?? declaredType(parameter);
    if (!type) throw unknownType(parameter, `@RequestPart('${binding.name}', MultipartFile), or Object for JSON`);
    return isFileType(type) ? fileArgument(binding) : bodyArgument(parameter, binding, tools);
  }
}

/** Resolves the decorators that were made with `resolvedBy`, such as `@CurrentLocale`. */
export class ResolvedByMethodArgumentResolver extends StandardArgumentResolver {
  /** @internal */
  override describe(): string {
    return 'its decorator';
  }

  /** @internal */
  protected prepare(parameter: MethodParameter): ArgumentSupplier | undefined {
    const custom = parameter.getAnnotation(CustomArgument);
    custom?.check?.(parameter);
    return custom && ((invocation) => custom.resolve(invocation));
  }
}

/** Resolves `@Value`. */
export class ExpressionValueMethodArgumentResolver extends StandardArgumentResolver {
  /** @internal */
  override describe(parameter: MethodParameter): string {
    const request = injectionOf(parameter);
    return `property ${request?.kind === 'property' ? request.key : ''}`;
  }

  /** @internal */
  protected prepare(parameter: MethodParameter, tools: ArgumentTools): ArgumentSupplier | undefined {
    const request = injectionOf(parameter);
    if (!request) return undefined;
    if (request.kind === 'unknown') throw unknownType(parameter, `@Value('key', Type), ${TYPE_CHOICES}`);
    if (request.kind === 'bean') {
      throw badParameter('MVC_BAD_PARAMETER', parameter, 'asks for a bean', 'Inject it into the constructor.');
    }
    const { context, conversion } = tools.settings;
    const value = resolveProperty(request, {
      environment: context.environment,
      conversionService: conversion,
      warnings: warningsOf(context),
    });
    void handled(value);
    return () => value;
  }
}

function injectionOf({ handlerMethod, index }: MethodParameter): ReturnType<typeof injectedParameter> {
  return injectedParameter(handlerMethod.parameterHolder, handlerMethod.methodName, index);
}
