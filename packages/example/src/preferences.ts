import { LocaleChangeInterceptor, ThemeChangeInterceptor } from '@mvc/web';

/** Let `?locale=fr` and `?theme=dark` work on any page. A mistyped link still shows the page. */
export const preferenceInterceptors = [
  new LocaleChangeInterceptor({ ignoreInvalid: true }),
  new ThemeChangeInterceptor({ ignoreInvalid: true }),
];
