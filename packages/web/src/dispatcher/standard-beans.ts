import {
  type AbstractClass,
  type ApplicationContext,
  bean,
  type BeanDefinitionRegistry,
  type BeanSource,
  type Class,
  type Problem,
} from '@mvc/core';
import { isInParentContainer, type KnownBean, visibleBeans, warningsOf } from '@mvc/core/internal';
import { HandlerFunctionAdapter } from '../controllers/functions/handler-function-adapter.js';
import { RequestMappingHandlerAdapter } from '../controllers/adapter/request-mapping-handler-adapter.js';
import { RouterFunctionMapping } from '../controllers/functions/router-function-mapping.js';
import { RequestMappingHandlerMapping } from '../controllers/routing/request-mapping-handler-mapping.js';
import { FlashMapManager } from '../strategies/flash/flash-map.js';
import { HandlerExceptionResolver, type HandlerMapping } from '../strategies/handler/contracts.js';
import { HttpRequestHandlerAdapter, SimpleControllerHandlerAdapter } from '../strategies/handler/simple-adapters.js';
import { BeanNameUrlHandlerMapping } from '../strategies/handler/url-handler-mappings.js';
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

/** A dispatcher's `getDefaultStrategies`, for the context whose beans are being registered. */
export interface Defaults {
  /** Whether a subclass chooses them, so that their classes are not known beforehand. */
  readonly areCustom: boolean;
  get<T>(type: AbstractClass<T>): readonly T[];
}

/** Registers each standard strategy, unless a bean of its name exists in the hierarchy. */
export function registerStandardBeans(
  registry: BeanDefinitionRegistry,
  context: ApplicationContext,
  options: DispatcherOptions,
  defaults: Defaults,
): void {
  const visible = visibleBeans(context);
  const ofType = (type: AbstractClass): KnownBean[] => visible.filter(({ types }) => types.includes(type));
  const add = (name: string, type: Class, order?: number): void => {
    if (!context.containsBean(name)) {
      registry.register(bean(name, { class: type as new () => object, inject: [], order }));
    }
  };
  const addMade = <T>(name: string, type: AbstractClass<T>, factory: () => T, order?: number): void => {
    if (!context.containsBean(name)) registry.register(bean(type, { name, factory, order }));
  };

  add('routerFunctionMapping', RouterFunctionMapping, -1);
  add('requestMappingHandlerMapping', RequestMappingHandlerMapping, 0);
  add('viewControllerHandlerMapping', ViewControllerMapping, 1);
  add('beanNameHandlerMapping', BeanNameUrlHandlerMapping, 2);
  add('resourceHandlerMapping', ResourceHandlerMapping, LAST);
  add('requestMappingHandlerAdapter', RequestMappingHandlerAdapter);
  add('handlerFunctionAdapter', HandlerFunctionAdapter);
  add('httpRequestHandlerAdapter', HttpRequestHandlerAdapter);
  add('simpleControllerHandlerAdapter', SimpleControllerHandlerAdapter);
  const composite = (): HandlerExceptionResolver =>
    new HandlerExceptionResolverComposite(defaults.get(HandlerExceptionResolver));
  addMade('handlerExceptionResolver', HandlerExceptionResolverComposite, composite, 0);
  if (ofType(ViewResolver).length === 0 && !defaults.areCustom && !isInParentContainer(context, ViewResolver)) {
    add(DEFAULT_VIEW_RESOLVER, InternalResourceViewResolver, LAST);
  }

  for (const [name, type] of BY_NAME) {
    if (context.containsBean(name)) continue;
    const [only, another] = ofType(type);
    if (only && !another) registry.registerAlias(only.name, name);
    else if (!only && isInParentContainer(context, type)) continue;
    else if (type === MultipartResolver) {
      const { multipart } = options;
      if (multipart !== false) {
        addMade(name, StandardMultipartResolver, () => new StandardMultipartResolver(multipart || {}));
      }
    } else if (defaults.areCustom) addMade(name, type, () => defaults.get(type)[0]);
    else add(name, DEFAULT_STRATEGIES.get(type)?.[0] as Class);

    if (!another) continue;
    const ignored: Problem = {
      code: 'MVC_IGNORED_BEAN',
      message: `Context "${context.id}" has several beans of type ${type.name}, and ignores them: none is named "${name}".`,
      details: { Fix: `Name one of them "${name}".` },
    };
    for (const problem of warningsOf(context).raise([ignored])) registry.report(problem);
  }
}

/**
 * A mapping of controllers that has no order would be asked after the static files, and `/**` there would hide
 * its routes. It is asked where the standard one is: before the view controllers.
 */
export function withControllersFirst(mappings: readonly HandlerMapping[]): readonly HandlerMapping[] {
  const views = mappings.findIndex((each) => each instanceof ViewControllerMapping);
  const files = mappings.findIndex((each) => each instanceof ResourceHandlerMapping);
  if (files === -1) return mappings;
  const late = mappings.slice(files).filter((each) => each instanceof RequestMappingHandlerMapping);
  const others = mappings.filter((each) => !late.some((other) => other === each));
  return others.toSpliced(views === -1 ? files : views, 0, ...late);
}

/** The beans that a servlet's options ask for, with or without the standard ones. */
export function beansFromOptions(
  { views, interceptors = [] }: DispatcherOptions,
  context: ApplicationContext,
): BeanSource[] {
  const known = new Set(visibleBeans(context).flatMap(({ types }) => types));
  const classes = interceptors
    .map((entry) => (typeof entry === 'object' && 'interceptor' in entry ? entry.interceptor : entry))
    .filter(
      (reference) =>
        typeof reference === 'function' && !known.has(reference) && !isInParentContainer(context, reference),
    ) as Class[];
  return views
    ? [...classes, bean(HandlebarsViewResolver, { factory: () => new HandlebarsViewResolver(views) })]
    : classes;
}
