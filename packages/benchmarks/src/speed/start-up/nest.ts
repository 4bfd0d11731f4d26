import 'reflect-metadata';
import { Controller, Get, Module, Param } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { announce } from '../announce.js';
import { named, SECTIONS } from './sections.js';

const controllers = SECTIONS.map((section) => {
  @Controller(`section${section}`)
  class Section {
    @Get('items/:id')
    show(@Param('id') id: string): object {
      return { section, id };
    }
  }
  return named(Section, `Section${section}`);
});

@Module({ controllers })
class AppModule {}

const app = await NestFactory.create(AppModule, new FastifyAdapter(), { logger: false });
await app.listen(0, '127.0.0.1');
announce(await app.getUrl());
