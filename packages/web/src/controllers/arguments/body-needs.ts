import { Readable } from 'node:stream';
import { HttpRequest } from '../../http/request.js';
import { isFormClass } from '../binding/field.js';
import type { MethodParameter } from '../declarations/handler-method.js';
import { ParameterBinding } from '../declarations/parameter-binding.js';
import { declaredType } from './parameter-problems.js';

/** Whether the parts of a multipart body must have been read before this argument is resolved. */
export function readsParameters(parameter: MethodParameter): boolean {
  const source = parameter.getAnnotation(ParameterBinding)?.source;
  if (source) return source === 'query' || source === 'form' || source === 'part';
  const type = declaredType(parameter);
  return type === HttpRequest || isFormClass(type);
}

/** Whether this argument is the body's bytes, which reading the parts would use up. */
export function readsRawBody(parameter: MethodParameter): boolean {
  const binding = parameter.getAnnotation(ParameterBinding);
  if (!binding) return declaredType(parameter) === Readable;
  const type = binding.type ?? declaredType(parameter);
  return binding.source === 'body' && (type === Buffer || type === Uint8Array);
}
