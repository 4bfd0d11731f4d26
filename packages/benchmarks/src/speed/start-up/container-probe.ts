// Times one container in a fresh process: `container-probe.js mvc|nest|inversify COUNT`.
import 'reflect-metadata';
import { named } from './sections.js';

type Type = new () => object;
type LookUp = (type: Type) => unknown;

export interface ProbeResult {
  readonly millis: number;
  readonly heapMegabytes: number;
  readonly lookUpNanos: number;
}

const LOOK_UPS = 2_000_000;

/** Each class after the first needs three earlier ones, as the compiler would have recorded. */
function makeClasses(count: number, decorate: () => ClassDecorator): Type[] {
  const types: Type[] = [];
  for (let index = 0; index < count; index++) {
    const type = class {
      readonly needs: unknown[];
      constructor(...needs: unknown[]) {
        this.needs = needs;
      }
    };
    const needs = index === 0 ? [] : [2, 3, 5].map((divisor) => types[Math.floor(index / divisor)]);
    Reflect.defineMetadata('design:paramtypes', needs, named(type, `Bean${index}`));
    decorate()(type);
    types.push(type);
  }
  return types;
}

const CONTAINERS: Record<
  string,
  () => Promise<{ decorate: () => ClassDecorator; boot(types: Type[]): Promise<LookUp> }>
> = {
  async mvc() {
    const { ApplicationContext, Service } = await import('@mvc/core');
    return {
      decorate: Service,
      async boot(beans) {
        const context = new ApplicationContext({ beans });
        await context.refresh();
        return (type) => context.getBean(type);
      },
    };
  },
  async nest() {
    const [{ Injectable, Module }, { NestFactory }] = await Promise.all([
      import('@nestjs/common'),
      import('@nestjs/core'),
    ]);
    return {
      decorate: Injectable,
      async boot(providers) {
        @Module({ providers })
        class AppModule {}
        const context = await NestFactory.createApplicationContext(AppModule, { logger: false });
        return (type) => context.get(type);
      },
    };
  },
  async inversify() {
    const { Container, injectable } = await import('inversify');
    return {
      decorate: injectable,
      async boot(types) {
        const container = new Container({ defaultScope: 'Singleton' });
        for (const type of types) container.bind(type).toSelf();
        for (const type of types) container.get(type);
        return (type) => container.get(type);
      },
    };
  },
};

const [name = '', count = ''] = process.argv.slice(2);
const container = await CONTAINERS[name]?.();
if (!container) throw new Error(`There is no container "${name}".`);
const types = makeClasses(Number(count), container.decorate);
const heapInUse = (): number => (globalThis.gc?.(), process.memoryUsage().heapUsed / 2 ** 20);

const [heapBefore, start] = [heapInUse(), performance.now()];
const lookUp = await container.boot(types);
const [millis, heapMegabytes] = [performance.now() - start, heapInUse() - heapBefore];

let lookUpNanos = 0;
for (let pass = 0; pass < 2; pass++) {
  const passStart = performance.now();
  for (let index = 0; index < LOOK_UPS; index++) {
    if (!lookUp(types[index % 100] as Type)) throw new Error('A bean is missing.');
  }
  lookUpNanos = ((performance.now() - passStart) * 1e6) / LOOK_UPS;
}
(process.send?.bind(process) ?? console.log)({ millis, heapMegabytes, lookUpNanos } satisfies ProbeResult);
process.disconnect?.();
