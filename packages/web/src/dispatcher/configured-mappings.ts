import type { ApplicationContext } from '@mvc/core';
import { isConfiguredByAnother, settingsOf } from '../controllers/settings/mvc-settings.js';
import type { HttpRequest } from '../http/request/request.js';
import type { HttpResponse } from '../http/response/response.js';
import { dispatchOf } from '../strategies/dispatch-state.js';
import { SimpleController } from '../strategies/handler/contracts.js';
import { ResourceHttpRequestHandler } from '../strategies/handler/resource-handler.js';
import { SimpleUrlHandlerMapping } from '../strategies/handler/url-handler-mappings.js';
import type { MvcOptions } from '../strategies/mvc-options.js';
import { ModelAndView } from '../strategies/view/model-and-view.js';

export class ViewController extends SimpleController {
  constructor(readonly viewName: string) {
    super();
  }

  override toString(): string {
    return `the view ${this.viewName}`;
  }

  handleRequest(request: HttpRequest, response: HttpResponse): ModelAndView | undefined {
    const { method, dispatcherType } = request;
    if (method === 'GET' || method === 'HEAD' || dispatcherType !== 'REQUEST') {
      return new ModelAndView(this.viewName, dispatchOf(request)?.inputFlashMap?.attributes);
    }
    response.header('allow', 'GET, HEAD, OPTIONS');
    if (method === 'OPTIONS') response.send();
    else response.sendError(405);
    return undefined;
  }
}

/** Maps a servlet's `viewControllers`. */
export class ViewControllerMapping extends SimpleUrlHandlerMapping {
  constructor(private readonly options: MvcOptions) {
    super();
  }

  protected override detectHandlers(context: ApplicationContext | undefined): [string, object][] {
    const { viewControllers = {} } = settingsOf(context).of(this.options).options;
    return Object.entries(viewControllers).map(([pattern, view]) => [pattern, new ViewController(view)]);
  }
}

/** Maps a servlet's `resources`, and the folders that configurers add. */
export class ResourceHandlerMapping extends SimpleUrlHandlerMapping {
  constructor(private readonly options: MvcOptions) {
    super();
  }

  protected override detectHandlers(context: ApplicationContext): [string, object][] {
    const settings = settingsOf(context);
    const folders = [...(settings.of(this.options).options.resources ?? [])];
    // A servlet that shares a context finds the configurers' folders in that context's own mapping.
    if (!isConfiguredByAnother(context, this.options) || !context.containsBean('resourceHandlerMapping')) {
      settings.configure('addResourceHandlers', { addResourceHandler: (folder) => void folders.push(folder) });
    }
    return folders.map((folder) => [folder.pattern, new ResourceHttpRequestHandler(folder)]);
  }
}
