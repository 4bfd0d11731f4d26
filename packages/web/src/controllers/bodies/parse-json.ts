import { randomUUID } from 'node:crypto';
import { messageOf } from '@mvc/core';
import { HttpMessageNotReadableException, LimitExceededException } from '../../http/errors/exceptions.js';
import secureJson from 'secure-json-parse';

const MAY_NAME_PROTOTYPE = /proto|\\u/;
const MAY_NOT_FIT = /\d(?:\d{15}|[eE]\+?\d{3})/;
const NEEDS_CARE = new RegExp(`${MAY_NAME_PROTOTYPE.source}|${MAY_NOT_FIT.source}`);
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const WHOLE = /^-?\d+$/;

/** `JSON.parse` for a stranger's text. A whole number that a `number` would round becomes a `bigint`. */
export function parseJson(text: string, maxDepth: number, subject = 'The body'): unknown {
  if (isDeeperThan(text, maxDepth)) {
    throw new LimitExceededException(400, 'The depth of the JSON', 'limits.jsonDepth', maxDepth);
  }
  const needsCare = NEEDS_CARE.test(text);
  let value: unknown;
  try {
    value = needsCare && MAY_NAME_PROTOTYPE.test(text) ? secureJson.parse(text) : JSON.parse(text);
  } catch (cause) {
    throw new HttpMessageNotReadableException(`${subject} is not valid JSON: ${messageOf(cause)}`, cause);
  }
  return needsCare && MAY_NOT_FIT.test(text) ? (withExactIntegers(text) ?? value) : value;
}

/** Node 20 does not show a reviver the digits of a number, so they travel in strings with an unguessable mark. */
function withExactIntegers(json: string): unknown {
  const mark = randomUUID();
  const marked = json.replace(STRING_OR_NUMBER, (token) => {
    if (token.startsWith('"')) return token;
    const number = Number(token);
    if (!Number.isFinite(number)) throw new HttpMessageNotReadableException('The JSON has a number that is too large.');
    return WHOLE.test(token) && !Number.isSafeInteger(number) ? `"${mark}${token}"` : token;
  });
  if (marked.length === json.length) return undefined;
  return JSON.parse(marked, (_, value: unknown) =>
    typeof value === 'string' && value.startsWith(mark) ? BigInt(value.slice(mark.length)) : value,
  );
}

function isDeeperThan(json: string, limit: number): boolean {
  if (json.length <= 2 * limit) return false;
  let depth = 0;
  let isInString = false;
  for (let index = 0; index < json.length; index++) {
    const character = json[index];
    if (character === '"') isInString = !isInString;
    else if (isInString) index += character === '\\' ? 1 : 0;
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > limit) return true;
  }
  return false;
}
