import { MvcError } from '@mvc/core';
import type { StopReason } from '@mvc/web';

export type CloseFrame = readonly [code: number, reason: string];

export const NOT_TEXT: CloseFrame = [1003, 'A message must be JSON text.'];
export const FAILED: CloseFrame = [1011, 'The handler failed.'];
export const SLOW_CLIENT: CloseFrame = [1013, 'The client reads too slowly.'];
export const SLOW_HANDLER: CloseFrame = [1013, 'The messages are not being read.'];
export const STOPPED: Readonly<Record<StopReason, CloseFrame>> = {
  shutdown: [1001, 'The server is going away.'],
  'login-ended': [1008, 'The login has ended.'],
  'login-unknown': [1013, 'The login cannot be checked.'],
};

/** For the codes that `ws` closes with, which it gives no reason. */
export const REASONS: Readonly<Record<number, string | undefined>> = {
  1002: 'A frame is malformed.',
  1007: 'A text is not UTF-8.',
  1008: 'A message has too many fragments.',
  1009: 'A message is too large.',
};

const MAX_REASON_SIZE = 123;

export function requireCloseCode(code: number): number {
  const isStandard = code >= 1000 && code <= 1014 && (code < 1004 || code > 1006);
  if (Number.isInteger(code) && (isStandard || (code >= 3000 && code <= 4999))) return code;
  throw new MvcError(
    'MVC_BAD_RESPONSE',
    `A socket cannot be closed with the code ${code}. Use 1000, or one of your own from 4000 to 4999.`,
  );
}

/** It is cut between two characters, since a client refuses a reason that is not UTF-8. */
export function fitted(reason: string): Buffer {
  const bytes = Buffer.alloc(MAX_REASON_SIZE);
  return bytes.subarray(0, bytes.write(reason));
}
