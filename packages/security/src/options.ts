import { MvcError } from '@mvc/core';

export function badSetting(message: string): MvcError {
  return new MvcError('MVC_BAD_SETTING', message);
}
