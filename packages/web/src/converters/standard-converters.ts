import type { ValueType } from '@mvc/core';
import { isListType, messageOf } from '@mvc/core/internal';
import secureJson from 'secure-json-parse';
import { HttpMessageNotReadableException, LimitExceededException } from '../http/exceptions.js';
import type { Limits } from '../http/limits.js';
import type { MediaType } from '../http/media-type.js';
import { toJson } from '../http/response.js';
import { parseForm, readText } from '../http/url-encoded.js';
import { HttpMessageConverter } from './message-converter.js';

class BytesConverter extends HttpMessageConverter {
  readonly mediaTypes = ['application/octet-stream', '*/*'];

  override canRead(type: unknown): boolean {
    return type === Buffer || type === Uint8Array;
  }

  override read(body: Buffer): Buffer {
    return body;
  }

  override canWrite(value: unknown): boolean {
    return ArrayBuffer.isView(value);
  }

  override write({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
    return Buffer.from(buffer, byteOffset, byteLength);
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
    const text = readText(body, contentType.charset);
    if (isDeeperThan(text, jsonDepth))
      throw new LimitExceededException(400, 'The depth of the JSON', 'limits.jsonDepth', jsonDepth);
    try {
      return secureJson.parse(text);
    } catch (cause) {
      throw new HttpMessageNotReadableException(`The body is not valid JSON: ${messageOf(cause)}`, cause);
    }
  }

  override canWrite(value: unknown): boolean {
    return !ArrayBuffer.isView(value) && !(value instanceof URLSearchParams);
  }

  override write(value: unknown): string {
    return toJson(value);
  }
}

/** Bytes, text, forms and JSON. JSON is read only into the types that can be checked afterwards. */
export function standardConverters(isCheckable: (type: ValueType) => boolean): HttpMessageConverter[] {
  return [new BytesConverter(), new StringConverter(), new FormConverter(), new JsonConverter(isCheckable)];
}

function isDeeperThan(json: string, limit: number): boolean {
  if (json.length <= 2 * limit) return false;
  let [depth, isInString] = [0, false];
  for (let index = 0; index < json.length; index++) {
    const character = json[index];
    if (character === '"') isInString = !isInString;
    else if (isInString) index += character === '\\' ? 1 : 0;
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > limit) return true;
  }
  return false;
}
