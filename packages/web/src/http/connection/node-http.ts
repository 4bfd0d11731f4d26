/**
 * The values of `node:http`. Importing that module reads all its getters, and on Node 24 one of them loads the whole
 * `fetch` client, which adds a tenth to a small app's start.
 */
export const {
  IncomingMessage,
  METHODS,
  request,
  ServerResponse,
  STATUS_CODES,
  validateHeaderName,
  validateHeaderValue,
} = process.getBuiltinModule('node:http');
