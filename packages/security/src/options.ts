import { MvcError } from '@mvc/core';

export function badSetting(message: string): MvcError {
  return new MvcError('MVC_BAD_SETTING', message);
}

/** Keys and tokens come from there, so nobody must be able to answer in its place. */
export function trustedUrl(option: string, address: string | URL): URL {
  const url = URL.canParse(String(address)) ? new URL(address) : undefined;
  const isLoopback = url?.protocol === 'http:' && /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
  if (url && (url.protocol === 'https:' || isLoopback)) return url;
  throw badSetting(`${option} must be an https URL, or an http URL on loopback.`);
}
