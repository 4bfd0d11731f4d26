import {
  type AbstractClass,
  type ApplicationContext,
  bean,
  type BeanDefinitionRegistry,
  type Class,
  type Problem,
} from '@mvc/core';
import { isInParentContainer, type KnownBean, visibleBeans, warningsOf } from '@mvc/core/internal';
import { RequestMappingHandlerAdapter } from '../controllers/adapter/request-mapping-handler-adapter.js';
import { HandlerFunctionAdapter } from '../controllers/functions/handler-function-adapter.js';
import { RouterFunctionMapping } from '../controllers/functions/router-function-mapping.js';
import { RequestMappingHandlerMapping } from '../controllers/routing/request-mapping-handler-mapping.js';
import { configureContext } from '../controllers/settings/mvc-settings.js';
import { FlashMapManager } from '../strategies/flash/flash-map.js';
import { HandlerExceptionResolver, HandlerMapping } from '../strategies/handler/contracts.js';
import { HttpRequestHandlerAdapter, SimpleControllerHandlerAdapter } from '../strategies/handler/simple-adapters.js';
import { BeanNameUrlHandlerMapping, SimpleUrlHandlerMapping } from '../strategies/handler/url-handler-mappings.js';
import { LocaleResolver } from '../strategies/i18n/locale-resolver.js';
import { ThemeResolver } from '../strategies/i18n/theme-resolver.js';
import { MultipartResolver } from '../strategies/multipart/multipart-resolver.js';
import { StandardMultipartResolver } from '../strategies/multipart/standard-multipart-resolver.js';
import { HandlebarsViewResolver } from '../strategies/view/handlebars/handlebars-view-resolver.js';
import { InternalResourceViewResolver } from '../strategies/view/internal-resource-view-resolver.js';
import { RequestToViewNameTranslator, ViewResolver } from '../strategies/view/view.js';
import { ResourceHandlerMapping, ViewControllerMapping } from './configured-mappings.js';
import type { DispatcherOptions } from './dispatcher-options.js';
import { HandlerExceptionResolverComposite } from './exception-resolver-composite.js';
import { DEFAULT_STRATEGIES } from './strategy-lookup.js';

export const DEFAULT_VIEW_RESOLVER = 'defaultViewResolver';
const LAST = Number.MAX_SAFE_INTEGER;

const BY_NAME: readonly (readonly [string, AbstractClass])[] = [
  ['multipartResolver', MultipartResolver],
  ['localeResolver', LocaleResolver],
  ['themeResolver', ThemeResolver],
  ['viewNameTranslator', RequestToViewNameTranslator],
  ['flashMapManager', FlashMapManager],
];

/** A strategy that is made from a servlet's options. */
interface OptionStrategy {
  readonly kind: AbstractClass;
  readonly type: AbstractClass;
  readonly create: () => object;
}

/**
 * The standard strategies of one servlet in one context. They become beans where the servlet may add those. Where it may
 * not, as in a context that others share, the ones that its options ask for are made for the servlet alone.
 */
export class StandardStrategies {
  /** The classes and kinds that are left to the context's beans. */
  readonly #beans = new Set<AbstractClass>();
  readonly #fromOptions: readonly OptionStrategy[];

  constructor(
    private readonly context: ApplicationContext,
    private readonly options: DispatcherOptions,
  ) {
    configureContext(context, options);
    const { views } = options;
    this.#fromOptions = [
      { kind: HandlerMapping, type: ViewControllerMapping, create: () => new ViewControllerMapping(options) },
      { kind: HandlerMapping, type: ResourceHandlerMapping, create: () => new ResourceHandlerMapping(options) },
      ...(views
        ? [{ kind: ViewResolver, type: HandlebarsViewResolver, create: () => new HandlebarsViewResolver(views) }]
        : []),
    ];
  }

  /** Registers the views and the classes of interceptors that the options name. */
  registerNamedBeans(registry: BeanDefinitionRegistry): void {
    const known = new Set(
      visibleBeans(this.context).flatMap(({ types, definition }) => (definition.internalTo === undefined ? types : [])),
    );
    for (const entry of this.options.interceptors ?? []) {
      const type = typeof entry === 'object' && 'interceptor' in entry ? entry.interceptor : entry;
      if (typeof type === 'function' && !known.has(type) && !isInParentContainer(this.context, type)) {
        registry.register(type as Class);
      }
    }
    if (this.options.views) {
      registry.register(bean(HandlebarsViewResolver, { factory: this.#factoryOf(HandlebarsViewResolver) }));
    }
  }

  /** Registers each standard strategy, unless a bean of its name exists in the hierarchy. */
  registerAll(registry: BeanDefinitionRegistry, defaults: <T>(kind: AbstractClass<T>) => readonly T[]): void {
    const { context } = this;
    const visible = visibleBeans(context);
    const ofKind = (kind: AbstractClass): KnownBean[] => visible.filter(({ types }) => types.includes(kind));
    const add = (name: string, type: AbstractClass, order?: number, factory?: () => unknown): void => {
      if (context.containsBean(name)) return;
      registry.register(
        factory
          ? bean(type, { name, factory, order })
          : bean(name, { class: type as new () => object, inject: [], order }),
      );
    };

    add('routerFunctionMapping', RouterFunctionMapping, -1);
    add('requestMappingHandlerMapping', RequestMappingHandlerMapping, 0);
    add('viewControllerHandlerMapping', ViewControllerMapping, 1, this.#factoryOf(ViewControllerMapping));
    add('beanNameHandlerMapping', BeanNameUrlHandlerMapping, 2);
    add('resourceHandlerMapping', ResourceHandlerMapping, LAST, this.#factoryOf(ResourceHandlerMapping));
    add('requestMappingHandlerAdapter', RequestMappingHandlerAdapter);
    add('handlerFunctionAdapter', HandlerFunctionAdapter);
    add('httpRequestHandlerAdapter', HttpRequestHandlerAdapter);
    add('simpleControllerHandlerAdapter', SimpleControllerHandlerAdapter);
    const composite = (): object => new HandlerExceptionResolverComposite(defaults(HandlerExceptionResolver));
    add('handlerExceptionResolver', HandlerExceptionResolverComposite, 0, composite);
    if (ofKind(ViewResolver).length === 0 && !isInParentContainer(context, ViewResolver)) {
      this.#beans.add(InternalResourceViewResolver);
      add(DEFAULT_VIEW_RESOLVER, InternalResourceViewResolver, LAST);
    }

    this.#beans.add(MultipartResolver);
    for (const [name, kind] of BY_NAME) {
      if (context.containsBean(name)) continue;
      const [only, another] = ofKind(kind).filter(({ definition }) => definition.internalTo === undefined);
      if (only && !another) registry.registerAlias(only.name, name);
      else if (!only && isInParentContainer(context, kind)) continue;
      else if (kind !== MultipartResolver) {
        this.#beans.add(kind);
        add(name, DEFAULT_STRATEGIES.get(kind)?.[0] as Class, undefined, () => defaults(kind)[0]);
      } else if (this.options.multipart !== false) {
        add(name, StandardMultipartResolver, undefined, () => this.newMultipartResolver());
      }
      if (another) {
        for (const problem of warningsOf(context).raise([unnamed(context, kind, name)])) registry.report(problem);
      }
    }
  }

  /** The bean that is registered for a servlet with no other view resolver. */
  get defaultViewResolver(): ViewResolver | undefined {
    return this.#beans.has(InternalResourceViewResolver) ? this.context.getBean(DEFAULT_VIEW_RESOLVER) : undefined;
  }

  /** One that is about to become a bean is not set up here, or post-processors would get it twice. */
  defaults<T>(kind: AbstractClass<T>): T[] {
    const existing = kind === (ViewResolver as unknown) && this.defaultViewResolver;
    const make = (type: Class): unknown =>
      this.#beans.has(kind) ? new (type as new () => T)() : this.context.createBean(type);
    return (existing ? [existing] : (DEFAULT_STRATEGIES.get(kind) ?? []).map(make)) as T[];
  }

  newMultipartResolver(): MultipartResolver | undefined {
    const { multipart } = this.options;
    return multipart === false ? undefined : new StandardMultipartResolver(multipart || {});
  }

  /** Whether the context's beans are all that there is of this class or kind. */
  isLeftToBeans(type: AbstractClass): boolean {
    return this.#beans.has(type);
  }

  /** Adds those of the options that are no beans, each ahead of the context's own of that class. */
  withOptions<T>(kind: AbstractClass<T>, found: readonly T[]): readonly T[] {
    const all = [...found];
    for (const { type, create } of this.#fromOptions.filter(
      (each) => each.kind === kind && !this.#beans.has(each.type),
    )) {
      const strategy = create() as T & { setApplicationContext?(context: ApplicationContext): void };
      strategy.setApplicationContext?.(this.context);
      if (strategy instanceof SimpleUrlHandlerMapping && strategy.urlMap.size === 0) continue;
      const index = all.findIndex((each) => each instanceof type || each instanceof InternalResourceViewResolver);
      all.splice(index === -1 ? all.length : index, 0, strategy);
    }
    return all;
  }

  /** For the bean of a class of the options. From then on, that class is left to the beans. */
  #factoryOf<T>(type: AbstractClass<T>): () => T {
    this.#beans.add(type);
    return this.#fromOptions.find((each) => each.type === type)?.create as () => T;
  }
}

function unnamed(context: ApplicationContext, kind: AbstractClass, name: string): Problem {
  return {
    code: 'MVC_IGNORED_BEAN',
    message: `Context "${context.id}" has several beans of type ${kind.name}, and ignores them: none is named "${name}".`,
    details: { Fix: `Name one of them "${name}".` },
  };
}
