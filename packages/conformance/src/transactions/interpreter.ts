import { ApplicationEventPublisher, Service } from '@mvc/core';
import {
  IllegalTransactionStateException,
  type Propagation,
  Transactional,
  TransactionalEventListener,
  TransactionManager,
  UnexpectedRollbackException,
} from '@mvc/tx';
import pg from 'pg';

/** One step of `TRANSACTIONS.md`. */
export interface Step {
  readonly call?: Propagation;
  readonly steps?: readonly Step[];
  readonly catch?: boolean;
  readonly write?: string;
  readonly read?: boolean;
  readonly publish?: string;
  readonly rollbackOnly?: boolean;
  readonly throw?: boolean;
}

export interface Outcome {
  readonly error: string | null;
  readonly rows: string;
  readonly trace: readonly string[];
}

class OwnError extends Error {}

class Published {
  constructor(readonly name: string) {}
}

/** Runs steps through `@Transactional` methods, which it calls on itself. */
@Service({ inject: [pg.Pool, TransactionManager, ApplicationEventPublisher] })
export class Interpreter {
  #trace: string[] = [];

  constructor(
    private readonly pool: pg.Pool,
    private readonly transactions: TransactionManager,
    private readonly events: ApplicationEventPublisher,
  ) {}

  async replay(steps: readonly Step[]): Promise<Outcome> {
    await this.pool.query('DROP TABLE IF EXISTS letters; CREATE TABLE letters (letter text)');
    this.#trace = [];
    const error = await this.#run(steps).then(() => null, kindOf);
    return { error, rows: await this.#read(), trace: this.#trace };
  }

  @Transactional({ propagation: 'required' })
  required(steps: readonly Step[]): Promise<void> {
    return this.#run(steps);
  }

  @Transactional({ propagation: 'requiresNew' })
  requiresNew(steps: readonly Step[]): Promise<void> {
    return this.#run(steps);
  }

  @Transactional({ propagation: 'nested' })
  nested(steps: readonly Step[]): Promise<void> {
    return this.#run(steps);
  }

  @Transactional({ propagation: 'supports' })
  supports(steps: readonly Step[]): Promise<void> {
    return this.#run(steps);
  }

  @Transactional({ propagation: 'notSupported' })
  notSupported(steps: readonly Step[]): Promise<void> {
    return this.#run(steps);
  }

  @Transactional({ propagation: 'mandatory' })
  mandatory(steps: readonly Step[]): Promise<void> {
    return this.#run(steps);
  }

  @Transactional({ propagation: 'never' })
  never(steps: readonly Step[]): Promise<void> {
    return this.#run(steps);
  }

  @TransactionalEventListener(Published, { phase: 'beforeCommit' })
  beforeCommit({ name }: Published): void {
    this.#trace.push(`beforeCommit ${name}`);
  }

  @TransactionalEventListener(Published, { phase: 'afterCommit' })
  afterCommit({ name }: Published): void {
    this.#trace.push(`afterCommit ${name}`);
  }

  @TransactionalEventListener(Published, { phase: 'afterRollback' })
  afterRollback({ name }: Published): void {
    this.#trace.push(`afterRollback ${name}`);
  }

  async #run(steps: readonly Step[]): Promise<void> {
    for (const step of steps) {
      if (step.call) await this.#call(step.call, step);
      else if (step.write !== undefined) await this.pool.query('INSERT INTO letters VALUES ($1)', [step.write]);
      else if (step.read) this.#trace.push(`read ${await this.#read()}`.trim());
      else if (step.publish !== undefined) await this.events.publishEvent(new Published(step.publish));
      else if (step.rollbackOnly) this.transactions.currentStatus.setRollbackOnly();
      else if (step.throw) throw new OwnError();
      else throw new Error(`There is no such step: ${JSON.stringify(step)}`);
    }
  }

  async #call(propagation: Propagation, step: Step): Promise<void> {
    try {
      await this[propagation](step.steps ?? []);
    } catch (error) {
      if (!step.catch) throw error;
      this.#trace.push(`caught ${kindOf(error)}`);
    }
  }

  async #read(): Promise<string> {
    const { rows } = await this.pool.query<{ letter: string }>('SELECT letter FROM letters ORDER BY letter');
    return rows.map(({ letter }) => letter).join('');
  }
}

function kindOf(error: unknown): string {
  if (error instanceof OwnError) return 'own';
  if (error instanceof UnexpectedRollbackException) return 'unexpectedRollback';
  return error instanceof IllegalTransactionStateException ? 'illegalState' : String(error);
}
