import { type ApplicationContext, ConversionService, Converter, isPromise, MvcError, StartupError } from '@mvc/core';
import { classOf, foreignMarks, isSchema, warningsOf } from '@mvc/core/internal';
import { PathMatching } from '../../http/path/path-matching.js';
import type { MvcOptions } from '../../strategies/mvc-options.js';
import { ServletSettings, setPathMatching } from '../../strategies/servlet-settings.js';
import { WITH_INTERNAL } from '../../strategies/with-internal.js';
import { BodyWriter } from '../bodies/body-writer.js';
import { HttpMessageConverter } from '../bodies/message-converter.js';
import { standardConverters } from '../bodies/standard-converters.js';
import { isFormClass } from '../forms/field.js';
import { FormShapes } from '../forms/form-shape.js';
import { type ConfigurerMethod, WebMvcConfigurer } from './web-mvc-configurer.js';

/** Finds beans by type. A check that must create none passes one that finds nothing. */
type BeanFinder = ApplicationContext['getOrderedBeans'];

/** A context's configurers, and what its strategies share because of them. */
export class MvcSettings {
  /** Those of the servlet that configured the context. They decide its routes, for every servlet that shares it. */
  readonly servlet: ServletSettings;
  readonly #configurers: readonly WebMvcConfigurer[];
  readonly #servlets = new WeakMap<MvcOptions, ServletSettings>();
  readonly conversion: ConversionService;
  readonly shapes: FormShapes;

  readonly converters: readonly HttpMessageConverter[];
  readonly writer: BodyWriter;

  constructor(
    readonly context: ApplicationContext,
    readonly find: BeanFinder,
  ) {
    this.#configurers = find(WebMvcConfigurer);
    this.servlet = this.#configured(optionsByContext.get(context) ?? {});

    const conversion = new ConversionService(context.conversionService);
    this.conversion = conversion;
    for (const converter of find(Converter).reverse()) {
      conversion.addConverter(converter.type, (text) => converter.convert(text));
    }
    this.configure('addFormatters', conversion);
    this.shapes = new FormShapes(conversion);

    const standard = standardConverters(
      (type) => isSchema(type) || isFormClass(type) || !!conversion.textTypeFor(type),
    );
    const converters = [...standard, ...find(HttpMessageConverter)];
    this.configure('extendMessageConverters', converters);
    this.converters = converters;
    this.writer = new BodyWriter(converters);
  }

  /** The settings of the servlet with these options, which may be one that only shares the context. */
  of(options: MvcOptions): ServletSettings {
    return this.#servlets.get(options) ?? this.#configured(options, this.servlet.paths);
  }

  /** A servlet's options, after each configurer has had its say. */
  #configured(options: MvcOptions, paths?: PathMatching): ServletSettings {
    let all = options;
    for (const configurer of this.#configurers) {
      const changes = this.#call(configurer, 'configure', all) as MvcOptions | undefined;
      // Handlers and their guards are written for the servlet's way of matching, which a prefix must not undo.
      const pathMatch = changes?.pathMatch && { pathMatch: { ...all.pathMatch, ...changes.pathMatch } };
      all = { ...all, ...changes, ...pathMatch };
    }
    const settings = new ServletSettings(all, paths);
    this.#servlets.set(options, settings);
    return settings;
  }

  /** Hands a registry or a list to each configurer that has the method. */
  configure<Method extends Exclude<ConfigurerMethod, 'configure'>>(
    method: Method,
    subject: Parameters<NonNullable<WebMvcConfigurer[Method]>>[0],
  ): void {
    for (const configurer of this.#configurers) {
      const before: unknown[] | undefined = Array.isArray(subject) ? [...subject] : undefined;
      const result = this.#call(configurer, method, subject);
      if (before && Array.isArray(result) && isSameList(before, subject as unknown[]) && !isSameList(before, result)) {
        this.#warn(configurer, method, 'a list, which is not used', 'Edit the list that it is given, in place.');
      }
    }
    const problems = Array.isArray(subject) ? subject.flatMap((each) => foreignMarks(each, 'a strategy')) : [];
    if (problems.length > 0) throw new StartupError(`Context "${this.context.id}"`, problems);
  }

  #call(configurer: WebMvcConfigurer, method: ConfigurerMethod, subject: unknown): unknown {
    const result: unknown = configurer[method]?.(subject as never);
    if (isPromise(result)) {
      const fix = 'Make it synchronous. Do the waiting in an async @PostConstruct method.';
      this.#warn(configurer, method, 'a promise, which nothing waits for', fix);
    }
    return result;
  }

  #warn(configurer: WebMvcConfigurer, method: ConfigurerMethod, what: string, fix: string): void {
    const message = `${method} of ${classOf(configurer)?.name ?? 'a WebMvcConfigurer'} returned ${what}.`;
    warningsOf(this.context).raiseNow(this.context.id, { code: 'MVC_IGNORED_RESULT', message, details: { Fix: fix } });
  }
}

function isSameList(left: readonly unknown[], right: readonly unknown[]): boolean {
  return left.length === right.length && left.every((item, index) => item === right[index]);
}

const optionsByContext = new WeakMap<ApplicationContext, MvcOptions>();
const settingsByContext = new WeakMap<ApplicationContext, MvcSettings>();

/** When another servlet has configured the context, it keeps that one's options. */
export function configureContext(context: ApplicationContext, options: MvcOptions): void {
  if (optionsByContext.has(context)) return;
  optionsByContext.set(context, options);
  settingsByContext.delete(context);
  setPathMatching(context, PathMatching.of(options.pathMatch));
}

export function isConfiguredByAnother(context: ApplicationContext, options: MvcOptions): boolean {
  return (optionsByContext.get(context) ?? options) !== options;
}

/** For a context that outlives its servlet, so that another can configure it. */
export function unconfigureContext(context: ApplicationContext, options: MvcOptions): void {
  if (optionsByContext.get(context) === options) optionsByContext.delete(context);
}

/** Creates the configurers, so strategies call it when first used rather than while beans are being created. */
export function settingsOf(context: ApplicationContext | undefined): MvcSettings {
  if (!context) throw new MvcError('MVC_ILLEGAL_STATE', 'A strategy must be a bean of a context before it is used.');
  let settings = settingsByContext.get(context);
  if (!settings) {
    settings = new MvcSettings(context, (type) => context.getOrderedBeans(type, WITH_INTERNAL));
    settingsByContext.set(context, settings);
    setPathMatching(context, settings.servlet.paths);
  }
  return settings;
}
