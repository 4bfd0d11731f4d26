import { EventEmitter } from 'node:events';
import { describe, expect, it } from '@jest/globals';
import {
  ApplicationContext,
  ApplicationEventPublisher,
  bean,
  Component,
  DependsOn,
  Environment,
  Inject,
  InjectAll,
  Lazy,
  Logger,
  Optional,
  Order,
  PostConstruct,
  PreDestroy,
  Primary,
  Profile,
  Qualifier,
  Repository,
  Scope,
  Service,
  token,
} from '@mvc/core';
import { RecordingLogger, started } from './contexts.js';

const Zone = token<string>('Zone');
abstract class Store {}
class Absent {}

@Repository()
@Order(2)
@Primary()
class SqlStore extends Store {}

@Component({ name: 'memory', aliases: ['cache'] })
@Order(1)
class MemoryStore extends Store {}

const BASICS = [SqlStore, MemoryStore, bean(Zone, { value: 'UTC' })];
const INJECTED = {
  store: expect.any(SqlStore),
  zone: 'UTC',
  cache: expect.any(MemoryStore),
  stores: [expect.any(MemoryStore), expect.any(SqlStore)],
};

describe('injection', () => {
  it('fills constructor parameters', async () => {
    @Service()
    class Loans {
      constructor(
        readonly store: Store,
        @Inject(Zone) readonly zone: string,
        @Qualifier('cache') readonly cache: Store,
        @InjectAll(Store) readonly stores: Store[],
        @Optional() readonly absent?: Absent,
        readonly limit = 5,
      ) {}
    }
    expect({ ...(await started([Loans, ...BASICS])).getBean(Loans) }).toEqual({
      ...INJECTED,
      absent: undefined,
      limit: 5,
    });
  });

  it('fills properties before the init callbacks, and keeps the default of an absent one', async () => {
    @Service()
    class Loans {
      @Inject() store!: Store;
      @Inject(Zone) zone!: string;
      @Inject('cache') cache!: Store;
      @InjectAll(() => Store) stores!: Store[];
      @Optional() absent: Absent = 'default';
      seen?: string;

      @PostConstruct() start(): void {
        this.seen = this.zone;
      }
    }
    expect({ ...(await started([Loans, ...BASICS])).getBean(Loans) }).toEqual({
      ...INJECTED,
      absent: 'default',
      seen: 'UTC',
    });
  });

  it("offers the context's own objects", async () => {
    @Service()
    class Curious {
      constructor(
        readonly context: ApplicationContext,
        readonly publisher: ApplicationEventPublisher,
        readonly environment: Environment,
        readonly logger: Logger,
      ) {}
    }
    const logger = new RecordingLogger();
    const context = await started([Curious], { parent: await started([], { logger }) });
    const curious = context.getBean(Curious);

    expect(curious.context).toBe(context);
    expect(curious.publisher).toBe(context);
    expect(curious.environment).toBe(context.environment);
    expect(curious.logger).toBe(logger);
  });

  it('serves an instance that is no bean', async () => {
    @Service()
    class Job {
      constructor(readonly store: Store) {}
    }
    const context = await started(BASICS);

    expect(context.createBean(Job).store).toBe(context.getBean(SqlStore));
    expect(context.containsBean('job')).toBe(false);
  });
});

it('applies @Scope, @Lazy, @DependsOn and @Profile', async () => {
  const created: string[] = [];
  class Counted {
    readonly number = created.push(this.constructor.name);
  }
  @Scope('prototype')
  class Each extends Counted {}
  @Lazy()
  class Late extends Counted {}
  @DependsOn('first')
  class Second extends Counted {}
  @Profile('test', 'dev')
  class First extends Counted {}
  @Profile('!dev')
  class Off extends Counted {}

  const context = await started([Each, Late, Second, First, Off], { profiles: ['dev'] });
  for (const type of [Each, Late, Each, Late]) context.getBean(type);

  expect(created).toEqual(['First', 'Second', 'Each', 'Late', 'Each']);
  expect(context.describe().skipped).toEqual([{ name: 'off', reason: 'its profile "!dev" is not active' }]);
});

describe('a subclass', () => {
  @Component('base')
  class Base {
    @Inject(Zone) zone!: string;
    readonly calls: string[] = [];

    constructor(readonly store: Store) {}

    @PostConstruct() open(): void {
      this.calls.push('base.open');
    }
    @PreDestroy() shut(): void {
      this.calls.push('base.shut');
    }
  }
  class Middle extends Base {}

  @Component()
  class Left extends Middle {
    @Inject('cache') extra!: Store;

    @PostConstruct() warm(): void {
      this.calls.push('left.warm');
    }
    @PreDestroy() cool(): void {
      this.calls.push('left.cool');
    }
  }

  @Component()
  class Right extends Middle {
    constructor(store: MemoryStore) {
      super(store);
    }
    override open(): void {
      this.calls.push('right.open');
    }
  }

  it('inherits a constructor, properties and callbacks from two classes up, but not the name', async () => {
    const context = await started([Left, ...BASICS]);
    const left = context.getBean('left', Left);
    await context.close();

    expect(left).toMatchObject({
      store: expect.any(SqlStore),
      zone: 'UTC',
      calls: ['base.open', 'left.warm', 'left.cool', 'base.shut'],
    });
  });

  it('wins with what it overrides, and shares nothing with its sibling', async () => {
    const right = (await started([Left, Right, ...BASICS])).getBean(Right);

    expect({ ...right }).toEqual({ store: expect.any(MemoryStore), zone: 'UTC', calls: ['right.open'] });
  });

  it('of a library class needs no constructor', async () => {
    @Component()
    class Bus extends EventEmitter {}

    expect((await started([Bus])).getBean(EventEmitter)).toBeInstanceOf(Bus);
  });

  it('of an undecorated class with parameters is not built without them', async () => {
    class Plain {
      constructor(readonly store: Store) {}
    }
    @Component()
    class Derived extends Plain {}

    await expect(started([Derived, ...BASICS])).rejects.toThrow(
      new Error(`Context "root" cannot start: 1 problem.

1) MVC_UNKNOWN_PARAMETER_TYPE  Derived(parameter 1) has no usable type.
   Fix        It inherits its constructor from an undecorated class. Decorate that class, or declare a constructor.`),
    );
  });
});
