import { types } from 'node:util';
import type { ValueType } from '@mvc/core';
import { isListType } from '@mvc/core/internal';
import type { MediaType } from '../../http/headers/media-type.js';
import type { Limits } from '../../http/request/limits.js';
import { parseForm, readText } from '../../http/request/url-encoded.js';
import { toJson } from '../../http/text/to-json.js';
import { HttpMessageConverter } from './message-converter.js';
import { parseJson } from './parse-json.js';

class BytesConverter extends HttpMessageConverter {
  readonly mediaTypes = ['application/octet-stream', '*/*'];

  override canRead(type: unknown): boolean {
    return type === Buffer || type === Uint8Array;
  }

  override read(body: Buffer): Buffer {
    return body;
  }

  override canWrite(value: unknown): boolean {
    return isBytes(value);
  }

  override write(value: ArrayBufferView | ArrayBuffer): Uint8Array {
    return ArrayBuffer.isView(value)
      ? Buffer.from(value.buffer, value.byteOffset, value.byteLength)
      : Buffer.from(value);
  }
}

class StringConverter extends HttpMessageConverter {
  readonly mediaTypes = ['text/plain', '*/*'];

  override canRead(type: ValueType): boolean {
    return type === String;
  }

  override read(body: Buffer, contentType: MediaType): string {
    return readText(body, contentType.charset);
  }

  override canWrite(value: unknown): boolean {
    return typeof value === 'string';
  }

  override write(value: string): string {
    return value;
  }
}

class FormConverter extends HttpMessageConverter {
  readonly mediaTypes = ['application/x-www-form-urlencoded'];

  override canRead(type: ValueType): boolean {
    return type === URLSearchParams;
  }

  override read(body: Buffer, contentType: MediaType, _type: ValueType, limits: Limits): URLSearchParams {
    const parameters = parseForm(body, new Map(), limits.parameterCount, contentType.charset);
    return new URLSearchParams(
      [...parameters].flatMap(([name, values]) => values.map((value): [string, string] => [name, value])),
    );
  }

  override canWrite(value: unknown): boolean {
    return value instanceof URLSearchParams;
  }

  override write(value: URLSearchParams): string {
    return value.toString();
  }
}

class JsonConverter extends HttpMessageConverter {
  readonly mediaTypes = ['application/json', 'application/*+json'];

  constructor(readonly isCheckable: (type: ValueType) => boolean) {
    super();
  }

  override canRead(type: ValueType): boolean {
    return isListType(type) ? this.canRead(type[0]) : type === Object || type === Array || this.isCheckable(type);
  }

  override read(body: Buffer, contentType: MediaType, _type: ValueType, { jsonDepth }: Limits): unknown {
    return parseJson(readText(body, contentType.charset), jsonDepth);
  }

  override canWrite(value: unknown): boolean {
    return !isBytes(value) && !(value instanceof URLSearchParams);
  }

  override write(value: unknown): string {
    return toJson(value);
  }
}

/** Bytes, text, forms and JSON. JSON is read only into the types that can be checked afterwards. */
export function standardConverters(isCheckable: (type: ValueType) => boolean): HttpMessageConverter[] {
  return [new BytesConverter(), new StringConverter(), new FormConverter(), new JsonConverter(isCheckable)];
}

export function readsText(converter: HttpMessageConverter): boolean {
  return [StringConverter, FormConverter, JsonConverter].some((type) => converter instanceof type);
}

function isBytes(value: unknown): boolean {
  return ArrayBuffer.isView(value) || types.isArrayBuffer(value);
}
