import type { ApplicationContext } from '@mvc/core';
import { SimpleController } from '../strategies/handler/contracts.js';
import { settingsOf } from '../controllers/settings/mvc-settings.js';
import { SimpleUrlHandlerMapping } from '../strategies/handler/url-handler-mappings.js';
import type { HttpRequest } from '../http/request.js';
import type { HttpResponse } from '../http/response.js';
import { ResourceHttpRequestHandler } from '../strategies/handler/resource-handler.js';
import { ModelAndView } from '../strategies/view/model-and-view.js';

class ViewController extends SimpleController {
  constructor(readonly viewName: string) {
    super();
  }

  override toString(): string {
    return `the view ${this.viewName}`;
  }

  handleRequest({ method, dispatcherType, dispatch }: HttpRequest, response: HttpResponse): ModelAndView | undefined {
    if (method === 'GET' || method === 'HEAD' || dispatcherType !== 'REQUEST') {
      return new ModelAndView(this.viewName, dispatch?.inputFlashMap?.attributes);
    }
    response.header('allow', 'GET, HEAD, OPTIONS');
    if (method === 'OPTIONS') response.send();
    else response.sendError(405);
    return undefined;
  }
}

/** Maps the servlet's `viewControllers`. */
export class ViewControllerMapping extends SimpleUrlHandlerMapping {
  protected override detectHandlers(context: ApplicationContext | undefined): [string, object][] {
    return Object.entries(settingsOf(context).options.viewControllers ?? {}).map(([pattern, view]) => [
      pattern,
      new ViewController(view),
    ]);
  }
}

/** Maps the servlet's `resources`, and the folders that its configurers add. */
export class ResourceHandlerMapping extends SimpleUrlHandlerMapping {
  protected override detectHandlers(context: ApplicationContext | undefined): [string, object][] {
    const { options, configurers } = settingsOf(context);
    const folders = [...(options.resources ?? [])];
    for (const configurer of configurers) {
      configurer.addResourceHandlers?.({
        addResourceHandler: (folder) => {
          folders.push(folder);
        },
      });
    }
    return folders.map((folder) => [folder.pattern, new ResourceHttpRequestHandler(folder)]);
  }
}
