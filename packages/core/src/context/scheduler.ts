import { setTimeout as sleep } from 'node:timers/promises';
import { classOf } from '../beans/bean-type.js';
import type { BeanRegistry } from '../container/declared/bean-registry.js';
import type { OwningContext } from '../container/declared/host.js';
import type { ManagedBean } from '../container/declared/managed-bean.js';
import type { BeanSupplier } from '../container/made/injector.js';
import { annotatedMembers, annotationsOf } from '../decorators/annotations.js';
import { messageOf } from '../errors/mvc-error.js';
import { type Problem, StartupError } from '../errors/problem.js';
import { run } from '../flow/task.js';
import { Claims } from '../scheduling/claim.js';
import { ScheduleLock } from '../scheduling/schedule-lock.js';
import { Task } from '../scheduling/scheduled-task.js';
import { ScheduleMark } from '../scheduling/scheduled.js';
import { triggerFor } from '../scheduling/trigger.js';

/** Milliseconds that a stop waits for a run that ignores its signal. */
const STOP_TIMEOUT = 30_000;

/** The `@Scheduled` methods of one context. */
export class Scheduler {
  tasks: readonly Task[] = [];
  /** Set by an app, which starts the schedule itself once the context serves. */
  isHeld = false;
  isEnabled = true;

  constructor(
    private readonly registry: BeanRegistry,
    private readonly context: OwningContext,
    private readonly supplier: BeanSupplier,
  ) {}

  /** What is wrong with the schedules, as far as it shows before any bean exists. */
  check(): Problem[] {
    const problems: Problem[] = [];
    for (const bean of this.registry.beans) tasksOf(bean, this.context, this.supplier, problems);
    return problems;
  }

  /** For when the singletons exist, since only then is the class of what a factory makes known. */
  findTasks(): void {
    const problems: Problem[] = [];
    const lock = (): ScheduleLock => this.context.getBean(ScheduleLock) as ScheduleLock;
    this.tasks = this.registry.beans.flatMap((bean) => tasksOf(bean, this.context, this.supplier, problems, lock));
    if (problems.length > 0) throw new StartupError(`Context "${this.registry.id}"`, problems);
  }

  /** With `replaced`, that one is stopped first, and its tasks hand their next times on. */
  start(replaced?: Scheduler): void {
    const stopping = replaced?.stop();
    if (!this.isEnabled) return;
    for (const task of this.tasks) {
      task.start(
        replaced?.tasks.find(({ name }) => name === task.name),
        stopping,
      );
    }
  }

  async stop(): Promise<void> {
    await Promise.all(this.tasks.map((task) => this.#stopTask(task)));
  }

  async #stopTask(task: Task): Promise<void> {
    const timer = new AbortController();
    const giveUp = sleep(STOP_TIMEOUT, undefined, { signal: timer.signal }).then(() => {
      this.context.logger.warn(`The scheduled task ${task.name} has not ended ${STOP_TIMEOUT} ms after its signal.`);
    });
    await Promise.race([task.stop(), giveUp]);
    timer.abort();
  }
}

/** What is wrong with a schedule is added to `problems`. */
function tasksOf(
  bean: ManagedBean,
  context: OwningContext,
  supplier: BeanSupplier,
  problems: Problem[],
  lock?: () => ScheduleLock,
): Task[] {
  const { recipe, beanClass } = bean.definition;
  const type = (recipe.kind === 'class' ? undefined : classOf(bean.singleton?.original)) ?? beanClass;
  if (!type) return [];
  return annotatedMembers(type, ScheduleMark).flatMap((key) => {
    try {
      if (bean.hasCustomScope) {
        throw new Error(`Its bean has the scope ${bean.definition.scope}, which no run is in.`);
      }
      const marks = annotationsOf(type, key, ScheduleMark);
      const triggers = marks.map(({ options }) => triggerFor(options, context.environment));
      const isOnce = marks.some(({ options }) => options.once);
      if (isOnce && !marks.every(({ options }) => options.once)) {
        throw new Error('Give once to all its schedules, or to none.');
      }
      const name = `${bean.name}.${String(key)}`;
      const hasLock = isOnce && bean.registry.offers(ScheduleLock);
      if (isOnce && !hasLock) {
        context.requireShared(
          `${type.name}.${String(key)} has once: true, but each process would run it.`,
          "List postgres() in the root's beans.",
        );
      }
      const claims = hasLock && lock ? new Claims(`${context.id}/${name}`, lock(), context.logger) : undefined;
      const warnings = triggers
        .flatMap(({ warning }) => warning ?? [])
        .map((warning): Problem => ({
          code: 'MVC_AMBIGUOUS_SCHEDULE',
          since: '0.3',
          message: `In the @Scheduled of ${type.name}.${String(key)}, ${warning}.`,
          details: { Fix: 'List the days by name.' },
        }));
      problems.push(...context.warnings.raise(warnings));
      return isAlias(bean)
        ? []
        : new Task(name, triggers, (signal) => call(supplier, bean, key, signal), context.logger, claims);
    } catch (error) {
      problems.push({
        code: 'MVC_BAD_SCHEDULE',
        message: `The @Scheduled of ${type.name}.${String(key)} is not valid.`,
        details: { Cause: messageOf(error), Fix: 'Correct its options, or the property that they name.' },
      });
      return [];
    }
  });
}

/** Whether a factory has only passed on another bean, whose tasks would then run twice. */
function isAlias({ singleton, edges }: ManagedBean): boolean {
  return singleton !== undefined && edges.some(({ to }) => to.singleton?.instance === singleton.original);
}

async function call(
  supplier: BeanSupplier,
  bean: ManagedBean,
  key: string | symbol,
  signal: AbortSignal,
): Promise<unknown> {
  const instance = (await run(supplier.obtain(bean))) as object;
  return Reflect.apply(Reflect.get(instance, key) as () => unknown, instance, [signal]);
}
