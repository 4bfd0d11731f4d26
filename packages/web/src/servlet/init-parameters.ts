import { ConversionService, messageOf, MvcError } from '@mvc/core';
import type { ServletContext } from './servlet-context.js';

/** What a servlet or a filter is told about its place in the app. */
export interface ServletConfig {
  /** The name of the servlet or the filter. */
  readonly name: string;
  /** What all servlets and filters of the app share. */
  readonly servletContext: ServletContext;
  /** The `initParams` of its definition, as strings. */
  readonly initParams: Readonly<Record<string, string>>;
}

const TYPES: Readonly<Record<string, NumberConstructor | BooleanConstructor | undefined>> = {
  number: Number,
  boolean: Boolean,
};

/** Sets each parameter as a property, converted to the type of the value that the property starts with. */
export function bindInitParameters(target: object, { name, initParams }: ServletConfig): void {
  const { requiredInitParams = [] } = target.constructor as { requiredInitParams?: readonly string[] };
  const missing = requiredInitParams.filter((key) => !Object.hasOwn(initParams, key));
  if (missing.length > 0) {
    throw new MvcError('MVC_BAD_CONFIGURATION', `"${name}" needs the initParams ${missing.join(', ')}.`);
  }

  for (const [key, text] of Object.entries(initParams)) {
    const current: unknown = Reflect.get(target, key);
    if (typeof current === 'function' || key in Object.prototype) continue;
    const type = Array.isArray(current) ? ([String] as const) : TYPES[typeof current];
    try {
      Reflect.set(target, key, type ? (new ConversionService().convert(text, type) ?? current) : text);
    } catch (cause) {
      throw new MvcError(
        'MVC_BAD_CONFIGURATION',
        `The initParam ${key} of "${name}" is not valid. ${messageOf(cause)}`,
        { cause },
      );
    }
  }
}
