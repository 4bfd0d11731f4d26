import { Int, Scope, Service } from '@mvc/core';
import {
  Controller,
  GetMapping,
  type HandlerInterceptor,
  HttpSession,
  ModelAndView,
  PathVariable,
  PostMapping,
  RequestBody,
  RequestParam,
  RestController,
  type ServletDefinition,
  startWebApp,
} from '@mvc/web';
import { type AppName, TOKENS } from '../scenarios.js';
import {
  announce,
  APP,
  bookSchema,
  greeting,
  named,
  PAGE,
  RECORDS,
  ROUTE_COUNT,
  STAMPS,
  VIEWS,
  VISITOR,
} from './work.js';

type Servlet = Omit<ServletDefinition, 'name'>;

function json(): Servlet {
  @RestController()
  class Hello {
    @GetMapping('/hello')
    hello(): object {
      return { message: 'Hello, world' };
    }
  }
  return { beans: [Hello] };
}

function parameters(): Servlet {
  @RestController()
  class Books {
    @GetMapping('/books/{id}')
    show(@PathVariable('id', Int) id: number, @RequestParam('page', Int) page: number): object {
      return { id, page };
    }
  }
  return { beans: [Books] };
}

async function body(): Promise<Servlet> {
  const Book = await bookSchema();
  @RestController()
  class Books {
    @PostMapping('/books')
    create(@RequestBody(Book) book: object): object {
      return book;
    }
  }
  return { beans: [Books] };
}

function interceptors(): Servlet {
  const stamp = (name: string): HandlerInterceptor => ({
    preHandle(_request, response) {
      response.header(name, 'yes');
      return true;
    },
  });
  return { ...json(), interceptors: STAMPS.map(stamp) };
}

function asyncHandler(): Servlet {
  @RestController()
  class Hello {
    @GetMapping('/hello')
    async hello(): Promise<object> {
      return { message: await greeting() };
    }
  }
  return { beans: [Hello] };
}

async function records(): Promise<Servlet> {
  const { z } = await import('zod');
  const Book = z.object({ id: z.int(), title: z.string(), author: z.string(), year: z.int(), available: z.boolean() });
  @RestController()
  class Books {
    @GetMapping({ path: '/books', returns: z.array(Book) })
    list(): typeof RECORDS {
      return RECORDS;
    }
  }
  return { beans: [Books] };
}

function session(): Servlet {
  @RestController()
  class Me {
    @GetMapping({ path: '/sign-in', args: [HttpSession] })
    signIn(session: HttpSession): void {
      session.setAttribute('visitor', VISITOR);
    }

    @GetMapping({ path: '/me', args: [HttpSession] })
    me(session: HttpSession): object | undefined {
      return session.getAttribute<object>('visitor');
    }
  }
  return { beans: [Me] };
}

async function bearer(): Promise<Servlet> {
  const { Authorize, bearerJwt, CurrentUser, hasRole, security } = await import('@mvc/security');
  @RestController()
  class Me {
    @Authorize(hasRole('reader'))
    @GetMapping({ path: '/me', args: [CurrentUser()] })
    me({ name }: { name: string }): object {
      return { name };
    }
  }
  return { beans: [Me, security({ authentication: [bearerJwt(TOKENS)] })] };
}

function scoped(): Servlet {
  @Service()
  @Scope('request')
  class Visit {
    steps = 0;
  }
  @Service()
  class Audit {
    constructor(readonly visit: Visit) {}
    record(): number {
      return ++this.visit.steps;
    }
  }
  @Service()
  class Desk {
    constructor(readonly audit: Audit) {}
    serve(): number {
      return this.audit.record();
    }
  }
  @RestController()
  class Visits {
    constructor(readonly desk: Desk) {}
    @GetMapping('/visit')
    visit(): object {
      return { steps: this.desk.serve() };
    }
  }
  return { beans: [Visit, Audit, Desk, Visits] };
}

function view(): Servlet {
  @Controller()
  class Pages {
    @GetMapping('/page')
    page(): ModelAndView {
      return new ModelAndView('books', PAGE);
    }
  }
  return { beans: [Pages], views: { directory: VIEWS } };
}

function routes(): Servlet {
  const beans = Array.from({ length: ROUTE_COUNT }, (_, section) => {
    @RestController(`/section${section}`)
    class Section {
      @GetMapping('/items/{id}')
      show(@PathVariable('id') id: string): object {
        return { section, id };
      }
    }
    return named(Section, `Section${section}`);
  });
  return { beans };
}

const APPS: Record<AppName, () => Servlet | Promise<Servlet>> = {
  json,
  parameters,
  body,
  interceptors,
  async: asyncHandler,
  records,
  session,
  bearer,
  newBearer: bearer,
  scoped,
  view,
  routes50: routes,
  routes5000: routes,
  controllers200: routes,
};

const app = await startWebApp({ server: { port: 0 }, servlets: [{ name: 'app', ...(await APPS[APP]()) }] });
announce(Number(new URL(app.url).port));
