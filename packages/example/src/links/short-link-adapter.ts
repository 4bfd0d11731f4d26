import { Component } from '@mvc/core';
import { HandlerAdapter, type HttpRequest, HttpRequestMethodNotSupportedException, type HttpResponse } from '@mvc/web';
import { ShortLink, ShortLinks } from './short-links.js';

const METHODS = ['GET', 'HEAD'];

/** Follows a short link within the servlet that was asked: `/s/whale` leads to a page, and `/api/s/whale` to JSON. */
@Component({ inject: [ShortLinks] })
export class ShortLinkAdapter extends HandlerAdapter {
  constructor(private readonly links: ShortLinks) {
    super();
  }

  supports(handler: unknown): boolean {
    return handler instanceof ShortLink;
  }

  handle(request: HttpRequest, response: HttpResponse, link: ShortLink): undefined {
    if (!METHODS.includes(request.method)) throw new HttpRequestMethodNotSupportedException(request.method, METHODS);
    if (request.method === 'GET') this.links.countVisit(link);
    const servletPrefix = request.pathInfo === undefined ? '' : request.servletPath;
    response.redirect(`${request.contextPath}${servletPrefix}/books/${link.bookId}`);
  }
}
