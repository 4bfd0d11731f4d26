import { type Awaitable, isPromise } from './awaitable.js';

/**
 * Work written as a generator, which runs synchronously until it meets a real promise.
 *
 * Tasks started with `call` live on a heap-allocated stack, so a dependency chain of any
 * length cannot overflow the call stack.
 */
export type Task<T> = Generator<Instruction, T, unknown>;

type Instruction = { readonly call: Task<unknown> } | { readonly wait: PromiseLike<unknown> };
type Outcome = { readonly value: unknown } | { readonly error: unknown };

/** Outcomes of promises that were settled when they were made, which a task need not wait for. */
const knownOutcomes = new WeakMap<object, Outcome>();
const DONE = Promise.resolve();
knownOutcomes.set(DONE, { value: undefined });

export function* call<T>(task: Task<T>): Task<T> {
  return (yield { call: task }) as T;
}

export function* wait<T>(value: Awaitable<T>): Task<T> {
  return isPromise(value) ? ((yield { wait: value }) as T) : value;
}

/** Runs a task now, as far as it needs no other task and no promise. Gives the rest, for the caller's own task to go on with. */
export function begin<T>(task: Task<T>): Task<T> {
  return resume(task, task.next());
}

function* resume<T>(task: Task<T>, first: IteratorResult<Instruction, T>): Task<T> {
  let step = first;
  while (!step.done) {
    let outcome: Outcome;
    try {
      outcome = { value: yield step.value };
    } catch (error) {
      outcome = { error };
    }
    step = 'error' in outcome ? task.throw(outcome.error) : task.next(outcome.value);
  }
  return step.value;
}

export function run<T>(task: Task<T>): Awaitable<T> {
  const stack = [task];
  const progress = advance(stack, { value: undefined });
  return 'wait' in progress ? finish<T>(stack, progress.wait) : (progress.value as T);
}

/** Runs a task that must not wait. If it has to, it goes on in the background and `refuse` supplies the error. */
export function runNow<T>(task: Task<T>, refuse: () => Error): T {
  const stack = [task];
  const progress = advance(stack, { value: undefined });
  if (!('wait' in progress)) return progress.value as T;
  // The caller gets the refusal; a later attempt repeats any failure of the abandoned one.
  finish(stack, progress.wait).catch(() => {});
  throw refuse();
}

/** Always gives a promise, but one that keeps a task synchronous when `action` was. */
export function promised(action: () => Awaitable<void>): Promise<void> {
  try {
    const result = action();
    return isPromise(result) ? result : DONE;
  } catch (error) {
    const failure = Promise.reject(error);
    knownOutcomes.set(failure, { error });
    return failure;
  }
}

/** The outcome itself of a promise from {@link promised} that needed no waiting. Anything else is passed on. */
export function settled(value: unknown): unknown {
  const known = isPromise(value) ? knownOutcomes.get(value) : undefined;
  if (!known) return value;
  if (!('error' in known)) return known.value;
  (value as Promise<unknown>).catch(() => {});
  throw known.error;
}

async function finish<T>(stack: Task<unknown>[], first: PromiseLike<unknown>): Promise<T> {
  let pending = first;
  while (true) {
    const outcome = await Promise.resolve(pending).then<Outcome, Outcome>(
      (value) => ({ value }),
      (error: unknown) => ({ error }),
    );
    const progress = advance(stack, outcome);
    if (!('wait' in progress)) return progress.value as T;
    pending = progress.wait;
  }
}

function advance(stack: Task<unknown>[], start: Outcome): { value: unknown } | { wait: PromiseLike<unknown> } {
  let outcome = start;
  for (let task = stack.at(-1); task; task = stack.at(-1)) {
    let step: IteratorResult<Instruction, unknown>;
    try {
      step = 'error' in outcome ? task.throw(outcome.error) : task.next(outcome.value);
    } catch (error) {
      stack.pop();
      outcome = { error };
      continue;
    }
    if (step.done) {
      stack.pop();
      outcome = { value: step.value };
    } else if ('call' in step.value) {
      stack.push(step.value.call);
      outcome = { value: undefined };
    } else {
      const known = knownOutcomes.get(step.value.wait);
      if (!known) return step.value;
      if ('error' in known) step.value.wait.then(undefined, () => {});
      outcome = known;
    }
  }
  if ('error' in outcome) throw outcome.error;
  return outcome;
}
