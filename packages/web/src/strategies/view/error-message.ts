import type { MessageSource } from '@mvc/core';
import type { ObjectError } from './binding-result.js';

/** The first of the error's codes that has a message. A schema's own message may itself be a code. */
export function errorMessage(error: ObjectError, messages: MessageSource, locale: string): string {
  const codes = error.code === 'invalid' ? [error.defaultMessage, ...error.codes] : error.codes;
  for (const code of codes) {
    const message = messages.findMessage(code, error.args, locale);
    if (message !== undefined) return message;
  }
  return error.defaultMessage;
}
