import { ApplicationContext, bean, StaticMessageSource } from '@mvc/core';
import { CurrentLocale, GetMapping, PathVariable, RequestParam, RestController } from '@mvc/web';
import { maybe } from './value-types.js';

export const messageSource = bean('messageSource', {
  factory: () =>
    new StaticMessageSource(
      { hello: 'Hello', welcome: 'Welcome, {0}!', swap: '{1} before {0}, then {1}', base: 'Base only' },
      {
        fr: { hello: 'Bonjour', welcome: 'Bienvenue à {0} !' },
        de: { hello: 'Hallo', welcome: 'Willkommen, {0}!' },
        'de-CH': { hello: 'Grüezi' },
        'pt-BR': { hello: 'Olá' },
      },
    ),
});

@RestController('/l')
export class Messages {
  constructor(private readonly context: ApplicationContext) {}

  @GetMapping('/locale')
  locale(@CurrentLocale() locale: string) {
    return { locale };
  }

  @GetMapping('/message/{code}')
  message(
    @CurrentLocale() locale: string,
    @PathVariable('code') code: string,
    @RequestParam('arg', maybe([String])) args?: string[],
    @RequestParam('fallback', maybe(String)) fallback?: string,
  ) {
    return { locale, message: this.context.getMessage(code, args, locale, fallback) };
  }
}
