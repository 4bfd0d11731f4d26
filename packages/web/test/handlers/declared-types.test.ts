import { expect, it } from '@jest/globals';
import { Component, Inject, InjectAll, Value } from '@mvc/core';
import {
  checkWebApp,
  Field,
  GetMapping,
  HttpEntity,
  Int,
  oneOf,
  PathVariable,
  PostMapping,
  RequestBody,
  RequestParam,
  RestController,
  Uuid,
} from '@mvc/web';
import { clientFor } from '@mvc/web/testing';
import { z } from 'zod';
import { configFor } from './apps.js';

async function warningsOf(...beans): Promise<string[]> {
  const contexts = await checkWebApp(configFor(beans, { properties: { n: '1' } }), { logWarnings: false });
  return contexts.flatMap(({ warnings }) =>
    warnings.map(({ message }) => message.replace(', but its decorator gives', ' /')),
  );
}

class Dog {
  bark() {}
}
class Cat {
  purr() {}
}

it('warns where a decorator contradicts the emitted type', async () => {
  class Form {
    @Field(Int) age!: string;
  }
  @RestController()
  class Books {
    @InjectAll(Dog) dogs!: Dog;
    constructor(@Inject(Dog) _cat: Cat, @Value('n', Int) _n: boolean) {}
    @PostMapping('/{id}')
    save(
      @PathVariable('id', Int) _id: string,
      @RequestParam('s', oneOf(['a'])) _s: number,
      @RequestBody(z.object({})) _body: string[],
      _form: Form,
    ) {}
  }

  expect(await warningsOf(Books, Dog)).toEqual([
    'Books(parameter 1) is declared as Cat / Dog.',
    'Books(parameter 2) is declared as a boolean / a number.',
    'Books.dogs is declared as Dog / a list.',
    'Books.save(parameter 1) is declared as a string / a number.',
    'Books.save(parameter 2) is declared as a number / a string.',
    'Books.save(parameter 3) is declared as a list / an object.',
    'Form.age is declared as a string / a number.',
  ]);
});

it('says nothing where the emitted type may be right', async () => {
  abstract class Pet {
    feed() {}
  }
  abstract class Port {
    abstract bark(): void;
  }
  @Component({ provides: [Pet] })
  class Robot {
    bark() {}
  }
  @RestController()
  class Books {
    constructor(@Inject(Robot) _byMethods: Dog, @Inject(Robot) _provided: Pet, @Inject(Robot) _implemented: Port) {}
    @PostMapping('/{id}')
    save(
      @PathVariable('id', Uuid) _id: string,
      @RequestParam('n', z.string().transform(Number)) _n: number,
      @RequestParam('any', Int) _any: number | string,
      @RequestBody(z.object({})) _entity: HttpEntity,
    ) {}
  }
  expect(await warningsOf(Books, Robot)).toEqual([]);
});

it('serves both styles from one class, and an override in either', async () => {
  class Base {
    @GetMapping({ path: '/listed', args: [RequestParam('n', Int)] })
    listed(n: number) {
      return [n];
    }
    @GetMapping({ path: '/overridden', args: [RequestParam('n', Int)] })
    overridden(n: number) {
      return [n];
    }
  }
  @RestController()
  class Books extends Base {
    override overridden(@RequestParam('m') m: number) {
      return [m];
    }
  }
  await using client = await clientFor(configFor([Books], { strict: true }));

  expect([(await client.get('/listed?n=1')).json(), (await client.get('/overridden?m=2')).json()]).toEqual([[1], [2]]);
});

it('refuses a list beside decorators on the same parameters', async () => {
  @Component({ inject: [Dog] })
  class Kennel {
    constructor(@Inject(Dog) _dog: Dog) {}
  }
  const declare = () => {
    class Books {
      @GetMapping({ args: [] })
      list(@RequestParam('q') _q?: string) {}
    }
    return Books;
  };
  expect(declare).toThrow('The args of list leaves no place for the decorators on its parameters.');
  await expect(warningsOf(Kennel, Dog)).rejects.toThrow(
    'Kennel has both an inject list and decorators on its parameters.',
  );
});

it('suggests no type for a parameter that has only a default value', async () => {
  @RestController()
  class Books {
    @GetMapping()
    list(@RequestParam('limit') _limit = 20) {}
  }
  await expect(warningsOf(Books)).rejects.toThrow("Name it: @RequestParam('limit', Type), where Type is String, Int,");
});
