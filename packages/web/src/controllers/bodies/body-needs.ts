import { Readable } from 'node:stream';
import { IncomingMessage } from '../../http/connection/node-http.js';
import { HttpRequest } from '../../http/request/request.js';
import {
  readMultipart,
  readMultipartAhead,
  readMultipartBesideBytes,
} from '../../strategies/multipart/read-multipart.js';
import { isFormClass } from '../forms/field.js';
import type { MethodParameter } from '../declarations/handler-method.js';
import { ParameterBinding } from '../declarations/parameter-binding.js';
import { declaredType } from '../arguments/parameter-problems.js';

export type PartsReader = (request: HttpRequest) => Promise<void> | undefined;

/** What must read the parts of a multipart body before these arguments are resolved, if anything. */
export function partsReader(parameters: readonly MethodParameter[], takesRawBody: boolean): PartsReader | undefined {
  if (parameters.some(readsParameters)) return takesRawBody ? readMultipartBesideBytes : readMultipart;
  // A method that takes the request beside the bytes is not asking for the parts.
  return !takesRawBody && parameters.some((each) => declaredType(each) === HttpRequest)
    ? readMultipartAhead
    : undefined;
}

function readsParameters(parameter: MethodParameter): boolean {
  const source = parameter.getAnnotation(ParameterBinding)?.source;
  if (source) return source === 'query' || source === 'form' || source === 'part';
  return isFormClass(declaredType(parameter));
}

/** Whether this argument is the body's bytes, which reading the parts would use up. */
export function readsRawBody(parameter: MethodParameter): boolean {
  const binding = parameter.getAnnotation(ParameterBinding);
  if (!binding) return declaredType(parameter) === Readable;
  const type = binding.type ?? declaredType(parameter);
  return binding.source === 'body' && (type === Buffer || type === Uint8Array);
}

export function isNodeRequest(parameter: MethodParameter): boolean {
  return declaredType(parameter) === IncomingMessage;
}
