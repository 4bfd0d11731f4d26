import { Component, Order } from '@mvc/core';
import { HandlerExecutionChain, HandlerMapping, type HttpRequest } from '@mvc/web';
import { ShortLinks } from './short-links.js';

/** Finds `/s/{code}` in the database. It is declared once, in the root context, and every servlet finds it there. */
@Component({ inject: [ShortLinks] })
@Order(10)
export class ShortLinkMapping extends HandlerMapping {
  constructor(private readonly links: ShortLinks) {
    super();
  }

  getHandler(request: HttpRequest): HandlerExecutionChain | undefined {
    const segments = request.lookupSegments;
    const [prefix, code = ''] = segments;
    const link = prefix === 's' && segments.length === 2 ? this.links.find(code.toLowerCase()) : undefined;
    if (!link) return undefined;
    // Metrics are labelled with this pattern.
    request.match = { pattern: '/s/{code}', variables: { code }, segments };
    return new HandlerExecutionChain(link);
  }
}
