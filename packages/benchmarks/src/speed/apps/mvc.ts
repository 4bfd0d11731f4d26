import { bean, Int, ResourceBundleMessageSource, Service } from '@mvc/core';
import { postgres } from '@mvc/postgres';
import { redis } from '@mvc/redis';
import { bearerJwt, CurrentUser, hasRole, permitAll, security } from '@mvc/security';
import { Transactional } from '@mvc/tx';
import {
  Controller,
  GetMapping,
  HttpSession,
  ModelAndView,
  PostMapping,
  RequestBody,
  RequestParam,
  RestController,
  startWebApp,
} from '@mvc/web';
import { Pool } from 'pg';
import { z } from 'zod';
import { announce } from '../announce.js';
import { Book, Id, Loan } from './schemas.js';
import {
  type BookRow,
  FOLDER,
  type NewLoan,
  POSTGRES_URL,
  REDIS_URL,
  SQL,
  TOKENS,
  VISITOR,
  type Visitor,
} from './work.js';

@Service({ inject: [Pool] })
class Library {
  constructor(private readonly pool: Pool) {}

  async books(since: number, limit: number): Promise<BookRow[]> {
    return (await this.pool.query<BookRow>(SQL.books, [since, limit])).rows;
  }

  @Transactional()
  async lend({ book, days, note }: NewLoan, reader: string): Promise<{ id: number }> {
    const { rows } = await this.pool.query(SQL.lend, [book, reader, days]);
    await this.pool.query(SQL.record, [rows[0].id, note]);
    return rows[0];
  }
}

@RestController({ inject: [Library] })
class Api {
  constructor(private readonly library: Library) {}

  @GetMapping({
    path: '/books',
    args: [RequestParam('since', Int), RequestParam('limit', Int)],
    returns: z.array(Book),
  })
  books(since: number, limit: number): Promise<BookRow[]> {
    return this.library.books(since, limit);
  }

  @PostMapping({ path: '/loans', args: [RequestBody(Loan), CurrentUser()], returns: Id })
  lend(loan: NewLoan, { name }: { name: string }): Promise<{ id: number }> {
    return this.library.lend(loan, name);
  }
}

@Controller({ path: '/site', inject: [Library] })
class Pages {
  constructor(private readonly library: Library) {}

  @GetMapping({ path: '/sign-in', args: [HttpSession] })
  signIn(session: HttpSession): string {
    session.setAttribute('visitor', VISITOR);
    return 'redirect:/site/page';
  }

  @GetMapping({ path: '/page', args: [HttpSession] })
  async page(session: HttpSession): Promise<ModelAndView> {
    const visitor = session.getAttribute<Visitor>('visitor') as Visitor;
    return new ModelAndView('books', { visitor, books: await this.library.books(visitor.since, 20) });
  }
}

@RestController()
class Trivia {
  @GetMapping('/hello')
  hello(): object {
    return { message: 'Hello, world' };
  }

  @PostMapping({ path: '/echo', args: [RequestBody(Loan)] })
  echo(loan: NewLoan): NewLoan {
    return loan;
  }
}

const guard = security({
  authentication: [bearerJwt(TOKENS)],
  rules: { '/api/**': hasRole('reader'), '/**': permitAll },
});
const messages = bean('messageSource', {
  factory: () => new ResourceBundleMessageSource({ basename: 'i18n/messages' }),
});

const app = await startWebApp({
  baseDirectory: FOLDER,
  server: { port: 0 },
  root: { beans: [postgres({ url: POSTGRES_URL }), redis({ url: REDIS_URL }), messages, guard, Library] },
  servlets: [
    { name: 'api', mapping: '/api/*', beans: [Api] },
    { name: 'site', mapping: '/', beans: [Pages, Trivia], views: { directory: 'views', layout: 'layout' } },
  ],
});
announce(app.url);
