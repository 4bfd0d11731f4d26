import { Controller, GetMapping, HttpRequest, ModelAndView, RequestContextUtils } from '@mvc/web';

/** The page that `errorPages` in library.yaml names. */
@Controller()
export class ErrorPage {
  @GetMapping({ path: '/error', args: [HttpRequest] })
  show(request: HttpRequest): ModelAndView {
    const status = RequestContextUtils.getError(request)?.status ?? 404;
    return new ModelAndView('error', { status, kind: kindOf(status) }, status);
  }
}

function kindOf(status: number): string {
  if (status === 404) return 'missing';
  if (status === 413) return 'large';
  return status < 500 ? 'request' : 'server';
}
