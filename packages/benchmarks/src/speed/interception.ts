import { annotate, ApplicationContext, type BeanMethod, MethodInterceptor, type MethodInvocation } from '@mvc/core';
import { median, printTable } from './report.js';

const CALLS = 5_000_000;

class Mark {
  constructor(readonly depth: number) {}
}

class Sums {
  plain(left: number, right: number): number {
    return left + right;
  }

  @annotate(new Mark(1))
  once(left: number, right: number): number {
    return left + right;
  }

  @annotate(new Mark(3))
  thrice(left: number, right: number): number {
    return left + right;
  }
}

/** Each is a class of its own, as an app's interceptors are. */
function passingOn(depth: number): new () => MethodInterceptor {
  class Passing extends MethodInterceptor {
    supports(method: BeanMethod): boolean {
      return (method.getAnnotation(Mark)?.depth ?? 0) >= depth;
    }

    invoke(invocation: MethodInvocation): unknown {
      return invocation.proceed();
    }
  }
  return Object.defineProperty(Passing, 'name', { value: `Passing${depth}` });
}

/** Times a call through interceptors that do nothing but proceed. */
export async function timeInterception(rounds: number): Promise<void> {
  await using context = new ApplicationContext({ beans: [Sums, ...[1, 2, 3].map(passingOn)] });
  await context.refresh();
  const sums = context.getBean(Sums);
  const methods = ['plain', 'once', 'thrice'] as const;
  const time = (method: (typeof methods)[number]): number => {
    const start = performance.now();
    let total = 0;
    for (let index = 0; index < CALLS; index++) total = sums[method](total, 1);
    if (total !== CALLS) throw new Error(`${method} gave ${total}.`);
    return ((performance.now() - start) * 1e6) / CALLS;
  };
  methods.forEach(time);
  const samples = Array.from({ length: rounds }, () => methods.map(time));
  const nanos = methods.map((_, index) => median(samples.map((sample) => sample[index] ?? NaN)).toFixed(0));
  printTable('A call of a method, in ns', ['No interceptor', 'One', 'Three'], [nanos]);
}
