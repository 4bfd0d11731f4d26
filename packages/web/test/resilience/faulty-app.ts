import { type Awaitable, bean } from '@mvc/core';
import {
  Controller,
  HandlerExceptionResolver,
  HandlerMapping,
  HttpMessageConverter,
  HttpRequest,
  HttpResponse,
  MemorySessionStore,
  ModelAndView,
  type MultipartContent,
  MultipartResolver,
  PostMapping,
  RequestPart,
  resolvedBy,
  ServletRequestHandledEvent,
  type SessionChanges,
  SessionStore,
  StandardMultipartResolver,
  ViewResolver,
} from '@mvc/web';
import { type LiveApp, start } from './live-app.js';

/** Runs the fault when the stage is the chosen one, and then the stage's own work. */
export type Stage = <T>(name: string, work: () => T) => Awaitable<Awaited<T>>;

class Note {
  constructor(readonly text: string) {}
}

/** An app whose one request passes every stage, with an upload on disk, a session and a request-scoped bean. `ended` gets each clean-up. */
export function faultyApp(stage: Stage, ended: string[], directory: string): Promise<LiveApp> {
  class Basket {
    touch(): void {}
    close(): unknown {
      ended.push('scope');
      return stage('scoped destroy', () => {});
    }
  }

  @Controller()
  class Pages {
    @PostMapping('/')
    handle(
      @resolvedBy(() => stage('argument', () => 1)) _custom: number,
      @RequestPart('note', Note) note: Note,
      request: HttpRequest,
    ) {
      request.getSession().setAttribute('seen', Math.random());
      return stage('handler', () => {
        if (request.parameter('then') === 'fail') throw new RangeError('For the resolver.');
        return new ModelAndView('page', { note });
      });
    }
  }

  class Uploads extends StandardMultipartResolver {
    override resolveMultipart(request: HttpRequest): Promise<MultipartContent> {
      return stage('multipart', () => super.resolveMultipart(request)) as Promise<MultipartContent>;
    }
    override async cleanupMultipart(content: MultipartContent): Promise<void> {
      await super.cleanupMultipart(content);
      await stage('multipart clean-up', () => {});
    }
  }

  const memory = new MemorySessionStore();
  const store: SessionStore = {
    load: (id, timeout) => stage('session load', () => memory.load(id, timeout)),
    save: (id, changes: SessionChanges) => stage('session save', () => memory.save(id, changes)),
    delete: (id) => memory.delete(id),
    removeAttribute: (id, name) => memory.removeAttribute(id, name),
    lock: (id, wait) => stage('session lock', () => memory.lock(id, wait)),
  };
  const converter: HttpMessageConverter = {
    mediaTypes: ['text/x-note'],
    canRead: (type) => type === Note,
    read: (body) => stage('converter', () => new Note(body.toString())),
  };
  const view = {
    render: (_: unknown, __: unknown, response: HttpResponse) => stage('view', () => response.send('ok')),
  };
  const resolver: HandlerExceptionResolver = {
    resolveException: (_request, _response, _handler, error) =>
      error instanceof RangeError ? stage('exception resolver', () => new ModelAndView('page')) : undefined,
  };

  const booting: Promise<LiveApp> = start({
    root: {
      beans: [
        bean(SessionStore, { value: store }),
        bean(Basket, { class: Basket, scope: 'request', destroy: 'close' }),
      ],
    },
    listeners: [{ eventType: ServletRequestHandledEvent, onApplicationEvent: () => stage('listener', () => {}) }],
    filters: [
      {
        async doFilter(_request, _response, next) {
          (await booting).rootContext.getBean(Basket).touch();
          await stage('filter', next);
          await stage('filter, afterwards', () => {});
        },
      },
    ],
    servlets: [
      {
        name: 'site',
        synchronizeOnSession: true,
        beans: [
          Pages,
          bean(MultipartResolver, { value: new Uploads({ directory, fileSizeThreshold: 0 }) }),
          bean(HandlerMapping, { value: { getHandler: () => stage('mapping', () => undefined) }, order: -9 }),
          bean(HttpMessageConverter, { value: converter }),
          bean(ViewResolver, { value: { resolveViewName: () => stage('view resolver', () => view) } }),
          bean(HandlerExceptionResolver, { value: resolver, name: 'first', order: -9 }),
        ],
        interceptors: [
          { afterCompletion: () => ended.push('outer') },
          {
            preHandle: () => stage('preHandle', () => true),
            postHandle: () => stage('postHandle', () => {}),
            afterCompletion: () => (ended.push('inner'), stage('afterCompletion', () => {})),
          },
        ],
      },
    ],
  });
  return booting;
}
