import { Bean, Configuration, Order } from '@mvc/core';
import {
  BeanNameViewResolver,
  ContentNegotiatingViewResolver,
  HttpRequest,
  HttpResponse,
  type ModelMap,
  UrlBasedViewResolver,
  View,
  ViewResolver,
} from '@mvc/web';
import { fail } from './failures.js';
import { trace } from './traces.js';

class EchoView extends View {
  override readonly contentType = 'application/json';

  constructor(
    readonly name: string,
    readonly resolver: string,
    readonly locale: string,
  ) {
    super();
  }

  render(model: ModelMap, request: HttpRequest, response: HttpResponse) {
    trace(request, 'render');
    if (this.name === 'echo/broken') fail('unknown');
    response.send({ view: this.name, resolver: this.resolver, model, locale: this.locale });
  }
}

class TitleView extends View {
  constructor(
    override readonly contentType: string,
    readonly prefix: string,
  ) {
    super();
  }

  render({ title }: ModelMap, _request: HttpRequest, response: HttpResponse) {
    response.send(`${this.prefix}${title ?? null}`);
  }
}

class PrefixResolver extends ViewResolver {
  constructor(
    readonly prefixes: string[],
    readonly create: (name: string, locale: string) => View,
  ) {
    super();
  }

  resolveViewName(name: string, locale: string) {
    return this.prefixes.some((prefix) => name.startsWith(prefix)) ? this.create(name, locale) : undefined;
  }
}

function echoing(label: string, ...prefixes: string[]): ViewResolver {
  return new PrefixResolver(prefixes, (name, locale) => new EchoView(name, label, locale));
}

@Configuration()
export class MainViews {
  @Bean()
  @Order(4)
  urlViews(): ViewResolver {
    return new UrlBasedViewResolver();
  }

  @Bean()
  @Order(3)
  generalViews(): ViewResolver {
    return echoing('general', 'echo/', 'v/');
  }

  @Bean()
  @Order(2)
  specialViews(): ViewResolver {
    return echoing('special', 'echo/special', 'special/');
  }

  @Bean()
  @Order(1)
  beanViews(): ViewResolver {
    return new BeanNameViewResolver();
  }

  @Bean({ aliases: ['echo/banner'] })
  banner(): View {
    return new TitleView('text/plain', 'banner: ');
  }
}

@Configuration()
export class ActionViews {
  @Bean()
  negotiatedViews(): ViewResolver {
    return new ContentNegotiatingViewResolver({
      viewResolvers: [
        echoing('actions', 'echo/'),
        new PrefixResolver(['echo/'], () => new TitleView('text/html', 'html: ')),
      ],
      defaultViews: [new TitleView('text/csv', 'csv: ')],
      useNotAcceptableStatusCode: true,
    });
  }
}
