import { expect, it } from '@jest/globals';
import { type BeanSource, bean, Int, Service, Inject, Logger } from '@mvc/core';
import {
  BindingResult,
  Controller,
  ControllerAdvice,
  createWebApp,
  Field,
  GetMapping,
  MatrixVariable,
  ModelAttribute,
  PathVariable,
  PostMapping,
  RequestBody,
  RequestParam,
  RequestPart,
} from '@mvc/web';
import { z } from 'zod';
import { configFor } from './apps.js';

async function reportOf(beans: BeanSource[], loadOnStartup = true): Promise<string> {
  const config = configFor(beans);
  const servlets = config.servlets.map((servlet) => ({ ...servlet, loadOnStartup }));
  return createWebApp({ ...config, servlets }).then(
    (app) => app.close().then(() => 'It started.'),
    (error: Error) => error.message,
  );
}

it.each([true, false])(
  'reports a missing bean and an unusable parameter together (loadOnStartup: %p)',
  async (isEager) => {
    abstract class MailSender {
      abstract send(): void;
    }
    class SmtpSender extends MailSender {
      send(): void {}
    }
    @Service()
    class Reminders {
      constructor(readonly mail: MailSender) {}
    }
    @Controller()
    class LoanController {
      constructor(
        readonly logger: Logger,
        readonly reminders: Reminders,
      ) {}
    }
    @Controller()
    class BookPages {
      @GetMapping('/books') search(@RequestParam('q') q: string, @RequestParam('page', { default: 1 }) page: unknown) {
        return [q, page];
      }
    }
    const smtp = bean(SmtpSender, { class: SmtpSender, profile: 'prod' });

    expect(await reportOf([LoanController, Reminders, smtp, BookPages], isEager)).toBe(
      [
        'Context "site" cannot start: 2 problems.',
        '',
        '1) MVC_NO_SUCH_BEAN  No bean of type MailSender.',
        '   Needed by  LoanController(parameter 2) -> Reminders(parameter 1)',
        '   Searched   site, root',
        '   Fix        "smtpSender" has this type, but its profile "prod" is not active.',
        '',
        '2) MVC_UNKNOWN_PARAMETER_TYPE  BookPages.search(parameter 2) has no usable type.',
        "   Fix        Name it: @RequestParam('page', { type: Int, default: 1 }).",
      ].join('\n'),
    );
  },
);

class Plain {
  readonly title = '';
}
class Untyped {
  @Field() tags?: string[];
}
class Unbindable {
  @Field() plain?: Plain;
}

const NO_NAME = "Parameter names are lost at run time, so give it: @RequestParam('name').";

it.each<[string, ParameterDecorator | undefined, unknown, string, string]>([
  [
    'an undecorated string',
    undefined,
    String,
    'MVC_UNSUPPORTED_PARAMETER  # has the type String, which nothing resolves.',
    "Say where it comes from, for example @RequestParam('name').",
  ],
  [
    'a class with no fields',
    undefined,
    Plain,
    'MVC_UNSUPPORTED_PARAMETER  # has the type Plain, which nothing resolves.',
    'Give its class @Field properties, or add a HandlerMethodArgumentResolver.',
  ],
  [
    'an interface',
    undefined,
    Object,
    'MVC_UNKNOWN_PARAMETER_TYPE  # has no usable type.',
    "Name it: @RequestParam('name', Type), @RequestBody() or @Arg(Model), or list the method's args.",
  ],
  [
    'a list of no type',
    RequestParam('tag'),
    Array,
    'MVC_UNKNOWN_PARAMETER_TYPE  # has no usable type.',
    "Name it: @RequestParam('tag', [Type]), where Type is String, Int, Number, Boolean or a schema.",
  ],
  [
    'a type with no converter',
    RequestParam('a'),
    Plain,
    'MVC_NO_CONVERTER  # has the type Plain, which cannot be read from text.',
    'Add a Converter bean for it, or use another type.',
  ],
  ['a string with no name', RequestParam(), String, 'MVC_BAD_PARAMETER  # has no name.', NO_NAME],
  ['a list with no name', RequestParam([String]), Array, 'MVC_BAD_PARAMETER  # has no name.', NO_NAME],
  ['a type in place of the name', RequestParam(Int), undefined, 'MVC_BAD_PARAMETER  # has no name.', NO_NAME],
  [
    'a wrong default',
    RequestParam('a', { default: 'x' }),
    Number,
    'MVC_BAD_PARAMETER  # has a default that is not of its type.',
    'Expected a number.',
  ],
  [
    'an unknown path variable',
    PathVariable('isbn'),
    String,
    'MVC_BAD_PARAMETER  # wants the path variable "isbn", which no pattern has.',
    "The method's patterns have {id}.",
  ],
  [
    'an unknown pathVar',
    MatrixVariable('a', { pathVar: 'isbn' }),
    String,
    'MVC_BAD_PARAMETER  # wants the path variable "isbn", which no pattern has.',
    "The method's patterns have {id}.",
  ],
  [
    'a body with no fields',
    RequestBody(),
    Plain,
    'MVC_NO_CONVERTER  # has the type Plain, which declares no fields.',
    'Give it a schema, put @Field on its properties, or add an HttpMessageConverter that reads it.',
  ],
  [
    'a part of no type',
    RequestPart('a'),
    undefined,
    'MVC_UNKNOWN_PARAMETER_TYPE  # has no usable type.',
    "Name it: @RequestPart('a', MultipartFile), or Object for JSON.",
  ],
  [
    'a form with no fields',
    ModelAttribute('a'),
    Plain,
    'MVC_UNKNOWN_PARAMETER_TYPE  # declares no fields to bind.',
    "Give it a schema or a class with @Field properties: @ModelAttribute('a', Form). Or set binding: false.",
  ],
  [
    'a form that is a list',
    ModelAttribute('a', z.array(z.string())),
    Array,
    'MVC_BAD_PARAMETER  # is a form, but its schema is not that of an object.',
    "Use @RequestParam('a', schema) for a single value or a list.",
  ],
  [
    'a field of no type',
    undefined,
    Untyped,
    'MVC_UNKNOWN_PARAMETER_TYPE  Untyped.tags has no usable type.',
    'Name it: @Field(Int), @Field([Item]) or @Field(() => Item).',
  ],
  [
    'a field with no converter',
    undefined,
    Unbindable,
    'MVC_NO_CONVERTER  Unbindable.plain has the type Plain, which cannot be bound.',
    'Add a Converter bean for it, or give its class @Field properties.',
  ],
  [
    'a lone BindingResult',
    undefined,
    BindingResult,
    'MVC_BAD_PARAMETER  # is a BindingResult that follows no form or body.',
    'Put it right after one.',
  ],
  ['a bean', Inject(Plain), Plain, 'MVC_BAD_PARAMETER  # asks for a bean.', 'Inject it into the constructor.'],
])('refuses %s', async (_, decorator, type, message, fix) => {
  @Controller()
  class Books {
    @PostMapping('/{id}') save(_value: unknown) {}
  }
  Reflect.defineMetadata('design:paramtypes', [type], Books.prototype, 'save');
  decorator?.(Books.prototype, 'save', 0);

  expect(await reportOf([Books])).toBe(
    `Context "site" cannot start: 1 problem.\n\n1) ${message.replace('#', 'Books.save(parameter 1)')}\n   Fix        ${fix}`,
  );
});

it("reports an advice's flaw once, however many handlers it serves", async () => {
  @Controller()
  class Books {
    @GetMapping('/a') a() {}
    @GetMapping('/b') b() {}
  }
  @ControllerAdvice()
  class Menu {
    @ModelAttribute('menu') menu(@RequestParam('open') open: unknown) {
      return open;
    }
  }

  expect(await reportOf([Books, Menu])).toBe(
    'Context "site" cannot start: 1 problem.\n\n1) MVC_UNKNOWN_PARAMETER_TYPE  Menu.menu(parameter 1) has no usable type.\n' +
      "   Fix        Name it: @RequestParam('open', Type), where Type is String, Int, Number, Boolean or a schema.",
  );
});
