import 'reflect-metadata';
import type { AddressInfo } from 'node:net';
import {
  Body,
  type CallHandler,
  type CanActivate,
  Controller,
  type ExecutionContext,
  Get,
  HttpCode,
  Injectable,
  Module,
  type ModuleMetadata,
  type NestInterceptor,
  Param,
  ParseIntPipe,
  Post,
  Query,
  Render,
  Req,
  Res,
  Scope,
  UseGuards,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { AppName } from '../scenarios.js';
import {
  announce,
  APP,
  bookSchema,
  greeting,
  keepNextTickFast,
  named,
  PAGE,
  PlainSessions,
  publicRecords,
  ROUTE_COUNT,
  STAMPS,
  tokenCheck,
  VIEWS,
  VISITOR,
} from './work.js';

keepNextTickFast();

function json(): ModuleMetadata {
  @Controller()
  class Hello {
    @Get('hello')
    hello(): object {
      return { message: 'Hello, world' };
    }
  }
  return { controllers: [Hello] };
}

function parameters(): ModuleMetadata {
  @Controller()
  class Books {
    @Get('books/:id')
    show(@Param('id', ParseIntPipe) id: number, @Query('page', ParseIntPipe) page: number): object {
      return { id, page };
    }
  }
  return { controllers: [Books] };
}

async function body(): Promise<ModuleMetadata> {
  const Book = await bookSchema();
  @Controller()
  class Books {
    @Post('books')
    @HttpCode(200)
    create(@Body({ transform: (value: unknown) => Book.parse(value) }) book: object): object {
      return book;
    }
  }
  return { controllers: [Books] };
}

function stamp(name: string): NestInterceptor {
  return {
    intercept(context: ExecutionContext, next: CallHandler) {
      context.switchToHttp().getResponse<FastifyReply>().header(name, 'yes');
      return next.handle();
    },
  };
}

function asyncHandler(): ModuleMetadata {
  @Controller()
  class Hello {
    @Get('hello')
    async hello(): Promise<object> {
      return { message: await greeting() };
    }
  }
  return { controllers: [Hello] };
}

function records(): ModuleMetadata {
  @Controller()
  class Books {
    @Get('books')
    list(): object[] {
      return publicRecords();
    }
  }
  return { controllers: [Books] };
}

function session(): ModuleMetadata {
  const sessions = new PlainSessions();
  @Controller()
  class Me {
    @Get('sign-in')
    signIn(@Res({ passthrough: true }) reply: FastifyReply): void {
      reply.header('set-cookie', sessions.start(VISITOR));
    }

    @Get('me')
    me(@Req() { headers }: FastifyRequest): object | undefined {
      return sessions.read(headers.cookie);
    }
  }
  return { controllers: [Me] };
}

function scoped(): ModuleMetadata {
  @Injectable({ scope: Scope.REQUEST })
  class Visit {
    steps = 0;
  }
  @Injectable()
  class Audit {
    constructor(readonly visit: Visit) {}
    record(): number {
      return ++this.visit.steps;
    }
  }
  @Injectable()
  class Desk {
    constructor(readonly audit: Audit) {}
    serve(): number {
      return this.audit.record();
    }
  }
  @Controller()
  class Visits {
    constructor(readonly desk: Desk) {}
    @Get('visit')
    visit(): object {
      return { steps: this.desk.serve() };
    }
  }
  return { controllers: [Visits], providers: [Visit, Audit, Desk] };
}

function view(): ModuleMetadata {
  @Controller()
  class Pages {
    @Get('page')
    @Render('books.hbs')
    page(): object {
      return PAGE;
    }
  }
  return { controllers: [Pages] };
}

function routes(): ModuleMetadata {
  const controllers = Array.from({ length: ROUTE_COUNT }, (_, section) => {
    @Controller(`section${section}`)
    class Section {
      @Get('items/:id')
      show(@Param('id') id: string): object {
        return { section, id };
      }
    }
    return named(Section, `Section${section}`);
  });
  return { controllers };
}

async function bearer(): Promise<ModuleMetadata> {
  const check = await tokenCheck();
  type Known = FastifyRequest & { name?: string };
  const guard: CanActivate = {
    async canActivate(context) {
      const request = context.switchToHttp().getRequest<Known>();
      request.name = await check(request.headers.authorization);
      return request.name !== undefined;
    },
  };
  @Controller()
  class Me {
    @UseGuards(guard)
    @Get('me')
    me(@Req() { name }: Known): object {
      return { name };
    }
  }
  return { controllers: [Me] };
}

const APPS: Record<AppName, () => ModuleMetadata | Promise<ModuleMetadata>> = {
  json,
  parameters,
  body,
  interceptors: json,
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

@Module(await APPS[APP]())
class AppModule {}

const app = await NestFactory.create<NestFastifyApplication>(AppModule, new FastifyAdapter(), { logger: false });
if (APP === 'interceptors') app.useGlobalInterceptors(...STAMPS.map(stamp));
if (APP === 'view') {
  app.setViewEngine({ engine: { handlebars: (await import('handlebars')).default }, templates: VIEWS });
}
await app.listen(0, '127.0.0.1');
announce((app.getHttpServer().address() as AddressInfo).port);
