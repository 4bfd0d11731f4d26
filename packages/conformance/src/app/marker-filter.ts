import { type Awaitable, Component } from '@mvc/core';
import { Filter, HttpRequest, HttpResponse } from '@mvc/web';
import { trace, TraceLog } from './traces.js';

@Component()
export class Marker extends Filter {
  static override readonly requiredInitParams = ['label'];
  label = '';

  constructor(private readonly log: TraceLog) {
    super();
  }

  async doFilter(request: HttpRequest, response: HttpResponse, next: () => Awaitable<void>) {
    const { label } = this;
    const finishTrace = this.log.start(request);
    request.attributes.set('filters', [...((request.attributes.get('filters') as string[] | undefined) ?? []), label]);
    trace(request, `${label}.in`);
    try {
      if (request.header('X-Block') === label) response.status(403).send({ blockedBy: label });
      else await next();
    } finally {
      trace(request, `${label}.out`);
      finishTrace?.();
    }
  }
}
