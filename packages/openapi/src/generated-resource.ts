import {
  type HttpRequest,
  HttpRequestHandler,
  HttpRequestMethodNotSupportedException,
  type HttpResponse,
} from '@mvc/web';

const METHODS = ['GET', 'HEAD', 'OPTIONS'];

/** Answers `GET` with a text that is made for the request. */
export class GeneratedResource extends HttpRequestHandler {
  readonly #contentType: string;
  readonly #generate: (servletUrl: string, request: HttpRequest) => string;

  /** `generate` gets the path that the servlet's own paths follow, such as `/shop/api`. */
  constructor(contentType: string, generate: (servletUrl: string, request: HttpRequest) => string) {
    super();
    this.#contentType = contentType;
    this.#generate = generate;
  }

  handleRequest(request: HttpRequest, response: HttpResponse): void {
    if (!METHODS.includes(request.method)) throw new HttpRequestMethodNotSupportedException(request.method, METHODS);
    if (request.method === 'OPTIONS') return response.header('allow', METHODS.join(', ')).send();
    const servletUrl = encodeURI(request.contextPath + (request.pathInfo === undefined ? '' : request.servletPath));
    const text = this.#generate(servletUrl, request);
    response
      .header('content-type', `${this.#contentType}; charset=utf-8`)
      .header('cache-control', 'no-cache')
      .send(text);
  }
}
