import { type Awaitable, MvcError } from '@mvc/core';
import { andThen, firstAnswer } from '@mvc/core/internal';
import type { HttpRequest } from '../http/request.js';
import type { HttpResponse } from '../http/response.js';
import type { ModelAndView } from '../strategies/view/model-and-view.js';
import type { View } from '../strategies/view/view.js';
import type { DispatchState } from '../strategies/dispatch-state.js';

/** Finds the view, by asking for a name first if there is none, and renders it. */
export function render(
  modelAndView: ModelAndView,
  dispatch: DispatchState,
  request: HttpRequest,
  response: HttpResponse,
): Awaitable<void> {
  const { viewNameTranslator, viewResolvers } = dispatch.strategies;
  const resolve = (name: string | undefined): Awaitable<View> => {
    const { locale } = request;
    const found =
      name === undefined
        ? undefined
        : firstAnswer(viewResolvers, (resolver) => resolver.resolveViewName(name, locale, request));
    return andThen(found, (view) => {
      if (view) return view;
      const asked = viewResolvers.map((resolver) => resolver.constructor.name).join(', ');
      throw new MvcError(
        'MVC_NO_SUCH_VIEW',
        `The servlet "${request.servletName}" has no view "${name ?? ''}". It asked ${asked}. ` +
          'Correct the name, add the template, or use @ResponseBody() if the handler returns data.',
      );
    });
  };
  const named = modelAndView.view ?? viewNameTranslator.getViewName(request);
  const view = andThen<string | View | undefined, View>(named, (given) =>
    typeof given === 'object' ? given : resolve(given),
  );

  return andThen(view, (found) => {
    const { model, status } = modelAndView;
    const variables = found.exposePathVariables === false ? undefined : dispatch.pathVariables;
    if (status !== undefined) response.status(status);
    if (found.contentType && !response.getHeader('content-type')) response.header('content-type', found.contentType);
    return found.render(variables ? { ...variables, ...model } : model, request, response);
  });
}
