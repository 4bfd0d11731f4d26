import { TenantHolder } from '@mvc/core';
import { Authentication } from './authentication.js';

/**
 * Calls a function as a user, so that a job or a listener can use guarded services. The user counts until the function
 * or its promise ends. Their tenant is the current one, and a user who has none keeps that of the caller.
 *
 * @example
 * ```ts
 * await runAs(new Authentication('reminders', ['system']), async () => console.log('Reminding'));
 * ```
 */
export function runAs<T>(user: Authentication, work: () => T): T extends PromiseLike<infer Value> ? Promise<Value> : T {
  if (!(user instanceof Authentication)) throw new TypeError('runAs takes an Authentication, and a function.');
  return TenantHolder.runFor(user, work);
}
