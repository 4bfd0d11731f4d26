import { isSchema } from '@mvc/core/internal';
import type { ArgumentSupplier, ArgumentTools } from '../adapter/invocation.js';
import { bodyArgument, fileArgument, isFileType } from '../bodies/body-arguments.js';
import type { MethodParameter } from '../declarations/handler-method.js';
import type { ParameterSource } from '../declarations/parameter-binding.js';
import { takesFiles } from '../forms/form-files.js';
import { namedValue, valueMap } from './named-values.js';
import { declaredType } from './parameter-problems.js';
import { bindingFrom, StandardArgumentResolver } from './standard-argument-resolver.js';

/** Resolves `@RequestParam`: a parameter, an uploaded file, or every parameter by name. */
export class RequestParamMethodArgumentResolver extends StandardArgumentResolver {
  /** @internal */
  protected prepare(parameter: MethodParameter, tools: ArgumentTools): ArgumentSupplier | undefined {
    const binding = bindingFrom(parameter, 'query');
    if (binding && isFileType(binding.type ?? declaredType(parameter))) return fileArgument(binding);
    if (binding?.name && isSchema(binding.type) && takesFiles(tools.settings.shapes.of(binding.type))) {
      return bodyArgument(parameter, binding, tools);
    }
    return textArgument(parameter, 'query', tools);
  }
}

/** Resolves `@PathVariable`. */
export class PathVariableMethodArgumentResolver extends StandardArgumentResolver {
  /** @internal */
  protected prepare(parameter: MethodParameter, tools: ArgumentTools): ArgumentSupplier | undefined {
    return textArgument(parameter, 'path', tools);
  }
}

/** Resolves `@MatrixVariable`. */
export class MatrixVariableMethodArgumentResolver extends StandardArgumentResolver {
  /** @internal */
  protected prepare(parameter: MethodParameter, tools: ArgumentTools): ArgumentSupplier | undefined {
    return textArgument(parameter, 'matrix', tools);
  }
}

/** Resolves `@RequestHeader`. */
export class RequestHeaderMethodArgumentResolver extends StandardArgumentResolver {
  /** @internal */
  protected prepare(parameter: MethodParameter, tools: ArgumentTools): ArgumentSupplier | undefined {
    return textArgument(parameter, 'header', tools);
  }
}

/** Resolves `@CookieValue`. */
export class ServletCookieValueMethodArgumentResolver extends StandardArgumentResolver {
  /** @internal */
  protected prepare(parameter: MethodParameter, tools: ArgumentTools): ArgumentSupplier | undefined {
    return textArgument(parameter, 'cookie', tools);
  }
}

/** Resolves `@SessionAttribute`. */
export class SessionAttributeMethodArgumentResolver extends StandardArgumentResolver {
  /** @internal */
  protected prepare(parameter: MethodParameter, tools: ArgumentTools): ArgumentSupplier | undefined {
    return textArgument(parameter, 'sessionAttribute', tools);
  }
}

/** Resolves `@RequestAttribute`. */
export class RequestAttributeMethodArgumentResolver extends StandardArgumentResolver {
  /** @internal */
  protected prepare(parameter: MethodParameter, tools: ArgumentTools): ArgumentSupplier | undefined {
    return textArgument(parameter, 'requestAttribute', tools);
  }
}

function textArgument(
  parameter: MethodParameter,
  source: ParameterSource,
  tools: ArgumentTools,
): ArgumentSupplier | undefined {
  const binding = bindingFrom(parameter, source);
  if (!binding) return undefined;
  return binding.name === undefined ? valueMap(parameter, binding) : namedValue(parameter, binding, tools);
}
