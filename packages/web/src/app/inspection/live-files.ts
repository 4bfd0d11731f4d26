import { MessageSource } from '@mvc/core';
import { readsAgain } from '@mvc/core/internal';
import { DispatcherServlet } from '../../dispatcher/dispatcher-servlet.js';
import type { ServletHolder } from '../../servlet/servlet-holder.js';
import { ResourceHttpRequestHandler } from '../../strategies/handler/resource-handler.js';
import { HandlebarsViewResolver } from '../../strategies/view/handlebars/handlebars-view-resolver.js';

/** Whether a servlet that has started reads this template, message bundle or static file again when it has changed. */
export function isLiveFile({ servlet }: ServletHolder, file: string): boolean {
  const setup = servlet instanceof DispatcherServlet ? servlet.currentSetup : undefined;
  if (!setup) return false;
  const { context, strategies } = setup;
  const handlers = strategies.handlerMappings.flatMap((mapping) => [...(mapping.listRoutes?.(context) ?? [])]);
  return (
    readsAgain(context.getBean(MessageSource), file) ||
    strategies.viewResolvers.some((each) => each instanceof HandlebarsViewResolver && each.readsAgain(file)) ||
    handlers.some(({ handler }) => handler instanceof ResourceHttpRequestHandler && handler.readsAgain(file))
  );
}
