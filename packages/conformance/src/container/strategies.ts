import type { ApplicationContext } from '@mvc/core';
import {
  DispatcherServlet,
  FlashMapManager,
  HandlerAdapter,
  HandlerExceptionResolver,
  HandlerMapping,
  LocaleResolver,
  MultipartResolver,
  RequestToViewNameTranslator,
  ThemeResolver,
  ViewResolver,
} from '@mvc/web';
import type { Trace } from './trace.js';

export const STRATEGY_TYPES = {
  MultipartResolver,
  LocaleResolver,
  ThemeResolver,
  HandlerMapping,
  HandlerAdapter,
  HandlerExceptionResolver,
  RequestToViewNameTranslator,
  ViewResolver,
  FlashMapManager,
};

/** A dispatcher that writes a line whenever it looks for its strategies. */
export class TracingDispatcher extends DispatcherServlet {
  readonly #trace: Trace;

  constructor(context: ApplicationContext, detectAll: Record<string, boolean>, trace: Trace) {
    super({
      context,
      detectAllHandlerMappings: detectAll.handlerMappings,
      detectAllHandlerAdapters: detectAll.handlerAdapters,
      detectAllHandlerExceptionResolvers: detectAll.handlerExceptionResolvers,
      detectAllViewResolvers: detectAll.viewResolvers,
    });
    this.#trace = trace;
  }

  strategy(name: string): unknown {
    return Reflect.get(this.strategies, name);
  }

  protected override initStrategies(context: ApplicationContext) {
    this.#trace.write('initStrategies', context.id);
    return super.initStrategies(context);
  }
}
