import 'reflect-metadata';
import { createSecretKey } from 'node:crypto';
import {
  Body,
  type CanActivate,
  Controller,
  type ExecutionContext,
  Get,
  HttpCode,
  Injectable,
  Module,
  ParseIntPipe,
  Post,
  Query,
  Redirect,
  Render,
  Req,
  SerializeOptions,
  StandardSchemaSerializerInterceptor,
  StandardSchemaValidationPipe,
  UnauthorizedException,
  UseGuards,
  UseInterceptors,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { JwtModule, JwtService } from '@nestjs/jwt';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyRequest } from 'fastify';
import { Pool } from 'pg';
import { announce, keepNextTickFast } from '../announce.js';
import { addPagePlugins, translatorFor } from './page-plugins.js';
import { Book, Id, Loan } from './schemas.js';
import { type BookRow, type NewLoan, POSTGRES_URL, SQL, TOKENS, VISITOR } from './work.js';

keepNextTickFast();

@Injectable()
class Library {
  constructor(private readonly pool: Pool) {}

  async books(since: number, limit: number): Promise<BookRow[]> {
    return (await this.pool.query<BookRow>(SQL.books, [since, limit])).rows;
  }

  async lend({ book, days, note }: NewLoan, reader: string): Promise<{ id: number }> {
    const client = await this.pool.connect();
    try {
      await client.query('BEGIN');
      const { rows } = await client.query(SQL.lend, [book, reader, days]);
      await client.query(SQL.record, [rows[0].id, note]);
      await client.query('COMMIT');
      return rows[0];
    } catch (error) {
      await client.query('ROLLBACK');
      throw error;
    } finally {
      client.release();
    }
  }
}

@Injectable()
class ReaderGuard implements CanActivate {
  constructor(private readonly jwt: JwtService) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<FastifyRequest>();
    const [type, token] = request.headers.authorization?.split(' ') ?? [];
    if (type !== 'Bearer' || !token) throw new UnauthorizedException();
    request.user = await this.jwt.verifyAsync(token).catch(() => Promise.reject(new UnauthorizedException()));
    return request.user.roles.includes('reader');
  }
}

@Controller('api')
@UseGuards(ReaderGuard)
@UseInterceptors(StandardSchemaSerializerInterceptor)
class Api {
  constructor(private readonly library: Library) {}

  @Get('books')
  @SerializeOptions({ schema: Book })
  books(@Query('since', ParseIntPipe) since: number, @Query('limit', ParseIntPipe) limit: number): Promise<BookRow[]> {
    return this.library.books(since, limit);
  }

  @Post('loans')
  @HttpCode(200)
  @SerializeOptions({ schema: Id })
  lend(@Body({ schema: Loan }) loan: NewLoan, @Req() { user }: FastifyRequest): Promise<{ id: number }> {
    return this.library.lend(loan, user.sub);
  }
}

@Controller('site')
class Pages {
  constructor(private readonly library: Library) {}

  @Get('sign-in')
  @Redirect('/site/page')
  signIn(@Req() { session }: FastifyRequest): void {
    session.visitor = VISITOR;
  }

  @Get('page')
  @Render('books.hbs')
  async page(@Req() request: FastifyRequest): Promise<object> {
    const { visitor } = request.session;
    return { t: translatorFor(request), visitor, books: await this.library.books(visitor.since, 20) };
  }
}

@Controller()
class Trivia {
  @Get('hello')
  hello(): object {
    return { message: 'Hello, world' };
  }

  @Post('echo')
  @HttpCode(200)
  echo(@Body({ schema: Loan }) loan: NewLoan): NewLoan {
    return loan;
  }
}

const { secret, issuer, audience } = TOKENS;

@Module({
  // A secret that is a text is parsed as a key for each token, which takes several times as long.
  imports: [
    JwtModule.register({
      secret: createSecretKey(Buffer.from(secret)),
      verifyOptions: { algorithms: ['HS256'], issuer, audience },
    }),
  ],
  controllers: [Api, Pages, Trivia],
  providers: [Library, { provide: Pool, useValue: new Pool({ connectionString: POSTGRES_URL }) }],
})
class AppModule {}

const app = await NestFactory.create<NestFastifyApplication>(AppModule, new FastifyAdapter(), { logger: false });
app.useGlobalPipes(new StandardSchemaValidationPipe());
await addPagePlugins(app.getHttpAdapter().getInstance());
await app.listen(0, '127.0.0.1');
announce(await app.getUrl());
