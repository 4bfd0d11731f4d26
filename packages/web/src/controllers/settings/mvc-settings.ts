import { type ApplicationContext, ConversionService, Converter, MvcError } from '@mvc/core';
import { isSchema } from '@mvc/core/internal';
import { isFormClass } from '../binding/field.js';
import { FormShapes } from '../binding/form-shape.js';
import { BodyWriter } from '../converters/body-writer.js';
import { HttpMessageConverter } from '../converters/message-converter.js';
import { standardConverters } from '../converters/standard-converters.js';
import { ContentNegotiation } from '../../http/content-negotiation.js';
import type { MvcOptions } from '../../strategies/handler/mvc-options.js';
import { WebMvcConfigurer } from './web-mvc-configurer.js';

/** Finds beans by type. A check that must create none passes one that finds nothing. */
type BeanFinder = ApplicationContext['getOrderedBeans'];

/** A context's options and configurers, and what its strategies share because of them. */
export class MvcSettings {
  readonly options: MvcOptions;
  readonly configurers: readonly WebMvcConfigurer[];
  readonly conversion: ConversionService;
  readonly shapes: FormShapes;
  readonly negotiation: ContentNegotiation;
  readonly converters: readonly HttpMessageConverter[];
  readonly writer: BodyWriter;

  constructor(
    readonly context: ApplicationContext,
    readonly find: BeanFinder,
  ) {
    this.configurers = find(WebMvcConfigurer);
    this.options = this.configurers.reduce(
      (all, next) => ({ ...all, ...next.configure?.(all) }),
      optionsByContext.get(context) ?? {},
    );
    const conversion = new ConversionService(context.conversionService);
    this.conversion = conversion;
    for (const converter of find(Converter).reverse()) {
      conversion.addConverter(converter.type, (text) => converter.convert(text));
    }
    for (const configurer of this.configurers) configurer.addFormatters?.(conversion);
    this.shapes = new FormShapes(conversion);
    this.negotiation = new ContentNegotiation(this.options.contentNegotiation);

    const standard = standardConverters(
      (type) => isSchema(type) || isFormClass(type) || !!conversion.textTypeFor(type),
    );
    const converters = [...standard, ...find(HttpMessageConverter)];
    for (const configurer of this.configurers) configurer.extendMessageConverters?.(converters);
    this.converters = converters;
    this.writer = new BodyWriter(converters, this.negotiation);
  }
}

const optionsByContext = new WeakMap<ApplicationContext, MvcOptions>();
const settingsByContext = new WeakMap<ApplicationContext, MvcSettings>();

export function configureContext(context: ApplicationContext, options: MvcOptions): void {
  optionsByContext.set(context, options);
  settingsByContext.delete(context);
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
