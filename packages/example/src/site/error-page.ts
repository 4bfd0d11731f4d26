import { Controller, GetMapping, HttpRequest, ModelAndView, RequestContextUtils } from '@mvc/web';

/** The page that `errorPages` in library.yaml names. */
@Controller()
export class ErrorPage {
  @GetMapping('/error')
  show(request: HttpRequest): ModelAndView {
    const status = RequestContextUtils.getError(request)?.status ?? 404;
    const kind = status === 404 ? 'missing' : status === 413 ? 'large' : status < 500 ? 'request' : 'server';
    return new ModelAndView('error', { status, kind }, status);
  }
}
