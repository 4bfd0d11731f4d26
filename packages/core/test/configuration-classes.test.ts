import { describe, expect, it } from '@jest/globals';
import {
  Bean,
  bean,
  Conditional,
  Configuration,
  Import,
  Inject,
  Int,
  Lazy,
  onMissingBean,
  onProperty,
  Primary,
  Profile,
  Scope,
  token,
  Value,
} from '@mvc/core';
import { reportOf, started, tick } from './contexts.js';

class Pool {
  isOpen = true;
  constructor(readonly size = 1) {}
  close(): void {
    this.isOpen = false;
  }
}
class Books {
  constructor(readonly pool: Pool) {}
}

describe('a @Bean method', () => {
  it('is injected, named, typed and destroyed like any bean', async () => {
    const Label = token<string>('Label');
    @Configuration()
    class Data {
      @Bean({ destroy: 'close', aliases: ['db'] }) pool(@Value('size', Int) size: number): Pool {
        return new Pool(size);
      }
      @Bean('catalogue') books(pool: Pool): Books {
        return new Books(pool);
      }
      @Bean(Label) async label(@Inject('db') pool: Pool): Promise<string> {
        return `size ${pool.size}`;
      }
    }
    const context = await started([Data], { properties: { size: 4 } });
    const { pool } = context.getBean('catalogue', Books);

    expect(context.getBean(Label)).toBe('size 4');
    await context.close();
    expect(pool.isOpen).toBe(false);
  });

  it('gives the one singleton when another calls it', async () => {
    @Configuration()
    class Data {
      @Bean() books(): Books {
        return new Books(this.pool());
      }
      @Bean() pool(): Pool {
        return new Pool();
      }
    }
    const context = await started([Data]);

    expect(context.getBean(Books).pool).toBe(context.getBean(Pool));
    expect(context.getBean(Data).pool()).toBe(context.getBean(Pool));
  });

  it('gives the one singleton when it is async', async () => {
    @Configuration()
    class Data {
      @Bean(Books) async books(): Promise<Books> {
        return new Books(await this.pool());
      }
      @Bean(Pool) async pool(): Promise<Pool> {
        await tick();
        return new Pool();
      }
    }
    const context = await started([Data]);

    expect(context.getBean(Books).pool).toBe(context.getBean(Pool));
  });

  it('gives the one singleton whatever arguments it is called with', async () => {
    @Configuration()
    class Data {
      @Bean() books(): Books {
        return new Books(this.pool(9));
      }
      @Bean() pool(@Value('size', { default: 1, type: Int }) size: number): Pool {
        return new Pool(size);
      }
    }
    expect((await started([Data])).getBean(Books).pool.size).toBe(1);
  });

  it('reports two that call each other as a cycle', async () => {
    @Configuration()
    class Data {
      @Bean() a(): object {
        return this.b();
      }
      @Bean() b(): object {
        return this.a();
      }
    }
    expect(await reportOf([Data])).toContain('Cycle      Data.a -> Data.b -> Data.a\n');
  });

  it('takes the decorators of a component, and is inherited', async () => {
    const made: string[] = [];
    class Base {
      @Bean() @Primary() main(): Pool {
        return new Pool(1);
      }
      @Bean() @Scope('prototype') each(): Pool {
        return new Pool(made.push('each'));
      }
      @Bean() @Lazy() late(): Pool {
        return new Pool(made.push('late'));
      }
      @Bean() @Profile('prod') off(): Pool {
        return new Pool();
      }
    }
    @Configuration()
    class Data extends Base {
      override main(): Pool {
        return new Pool(7);
      }
    }
    const context = await started([Data]);

    expect([context.getBean(Pool).size, made, context.containsBean('off')]).toEqual([7, [], false]);
    expect(context.getBean('each')).not.toBe(context.getBean('each'));
  });
});

it('registers a class once, however often it is imported', async () => {
  @Import(Pool)
  class One {}
  @Import(Pool, bean(Books, { inject: [Pool] }))
  class Two {}

  const { beans } = (await started([One, Two, Pool])).describe();

  expect(beans.map(({ name }) => name)).toEqual(['pool', 'one', 'books', 'two']);
});

describe('a condition', () => {
  @Configuration()
  class Defaults {
    @Bean() @Conditional(onMissingBean(Pool)) fallback(): Pool {
      return new Pool();
    }
  }

  it('on a missing bean yields to one that is listed later, or is in the parent', async () => {
    const names = async (...args: Parameters<typeof started>) => [
      ...(await started(...args)).getBeansOfType(Pool).keys(),
    ];

    expect(await names([Defaults])).toEqual(['fallback']);
    expect(await names([Defaults, Pool])).toEqual(['pool']);
    expect(await names([Defaults], { parent: await started([Pool]) })).toEqual([]);
  });

  it.each([
    [{}, {}, false],
    [{}, { matchIfMissing: true }, true],
    [{ on: 'yes' }, {}, true],
    [{ on: 'FALSE' }, {}, false],
    [{ on: 'no' }, {}, false],
    [{ on: 'SQL' }, { havingValue: 'sql' }, true],
    [{ on: 'file' }, { havingValue: 'sql' }, false],
  ])('on the properties %j with %j is %s', async (properties, options, exists) => {
    const context = await started([bean(Pool, { conditions: [onProperty('on', options)] })], { properties });

    expect(context.containsBean('pool')).toBe(exists);
  });
});
