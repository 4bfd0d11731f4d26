import { type ApplicationContext, ConversionService, Converter, MvcError } from '@mvc/core';
import { isSchema } from '@mvc/core/internal';
import type { MvcOptions } from '../../strategies/mvc-options.js';
import { ServletSettings } from '../../strategies/servlet-settings.js';
import { isFormClass } from '../binding/field.js';
import { FormShapes } from '../binding/form-shape.js';
import { BodyWriter } from '../converters/body-writer.js';
import { HttpMessageConverter } from '../converters/message-converter.js';
import { standardConverters } from '../converters/standard-converters.js';
import { WebMvcConfigurer } from './web-mvc-configurer.js';

/** Finds beans by type. A check that must create none passes one that finds nothing. */
type BeanFinder = ApplicationContext['getOrderedBeans'];

/** A context's configurers, and what its strategies share because of them. */
export class MvcSettings {
  /** Those of the servlet that configured the context. They decide its routes, for every servlet that shares it. */
  readonly servlet: ServletSettings;
  readonly configurers: readonly WebMvcConfigurer[];
  readonly conversion: ConversionService;
  readonly shapes: FormShapes;

  readonly converters: readonly HttpMessageConverter[];
  readonly writer: BodyWriter;

  constructor(
    readonly context: ApplicationContext,
    readonly find: BeanFinder,
  ) {
    this.configurers = find(WebMvcConfigurer);
    this.servlet = this.settingsFor(optionsByContext.get(context) ?? {});

    const conversion = new ConversionService(context.conversionService);
    this.conversion = conversion;
    for (const converter of find(Converter).reverse()) {
      conversion.addConverter(converter.type, (text) => converter.convert(text));
    }
    for (const configurer of this.configurers) configurer.addFormatters?.(conversion);
    this.shapes = new FormShapes(conversion);

    const standard = standardConverters(
      (type) => isSchema(type) || isFormClass(type) || !!conversion.textTypeFor(type),
    );
    const converters = [...standard, ...find(HttpMessageConverter)];
    for (const configurer of this.configurers) configurer.extendMessageConverters?.(converters);
    this.converters = converters;
    this.writer = new BodyWriter(converters);
  }

  /** A servlet's options, after each configurer has had its say. */
  settingsFor(options: MvcOptions): ServletSettings {
    return new ServletSettings(this.configurers.reduce((all, next) => ({ ...all, ...next.configure?.(all) }), options));
  }
}

const optionsByContext = new WeakMap<ApplicationContext, MvcOptions>();
const settingsByContext = new WeakMap<ApplicationContext, MvcSettings>();

/** Gives false when another servlet has configured the context, and keeps that one's options. */
export function configureContext(context: ApplicationContext, options: MvcOptions): boolean {
  const present = optionsByContext.get(context);
  if (present) return present === options;
  optionsByContext.set(context, options);
  settingsByContext.delete(context);
  return true;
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
    settings = new MvcSettings(context, (type) => context.getOrderedBeans(type));
    settingsByContext.set(context, settings);
  }
  return settings;
}
