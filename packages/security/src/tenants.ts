import { type Awaitable, MvcError } from '@mvc/core';
import { ErrorResponseException, type HttpRequest } from '@mvc/web';

/** Gives the id of the tenant that a request is for, or `undefined` to refuse it. A number counts as its digits. */
export type TenantResolver = (request: HttpRequest) => Awaitable<string | number | undefined>;

const ID = /^[^\p{Cc}\p{Surrogate}]{1,200}$/u;

/** Gives `undefined` for anything that is no id of a tenant. */
export function tenantIdIn(value: unknown): string | undefined {
  if (Number.isSafeInteger(value)) return String(value);
  return typeof value === 'string' && ID.test(value) ? value : undefined;
}

export async function resolveTenant(tenantOf: TenantResolver, request: HttpRequest): Promise<string> {
  const given: unknown = await tenantOf(request);
  if (given === undefined || given === null) {
    throw new ErrorResponseException(404, {
      code: 'MVC_UNKNOWN_TENANT',
      problem: { detail: 'There is no such tenant.' },
    });
  }
  const tenant = tenantIdIn(given);
  if (tenant !== undefined) return tenant;
  const message = 'tenantOf must give a whole number, a text of 1 to 200 characters, or undefined.';
  throw new MvcError('MVC_BAD_RETURN_VALUE', message);
}

/** To take the request's tenant for granted would let a key or a password of one tenant into all. */
export function missingTenant(what: string, fix: string): MvcError {
  return new MvcError('MVC_NO_TENANT', `security() has tenantOf, but ${what} names no tenant. ${fix}`);
}
