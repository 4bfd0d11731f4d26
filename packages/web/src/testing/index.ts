export { clientFor, type ClientOptions } from './client-for.js';
export type { CookieJar } from './cookie-jar.js';
export type { RequestOptions, TestFile, TextValues } from './request-options.js';
export type { TestClient } from './test-client.js';
export type { TestConnection } from './test-connection.js';
export type { TestEvent, TestEvents } from './test-events.js';
export type { TestResponse } from './test-response.js';
export type { TestUser } from './recording.js';
