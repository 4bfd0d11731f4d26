import type { Definition } from '../../beans/bean-definition.js';
import type { BeanType } from '../../beans/bean-type.js';
import type { BeanScope } from '../../beans/extension-points.js';
import type { ConversionService } from '../../conversion/conversion-service.js';
import type { Environment } from '../../environment/environment.js';
import type { Warnings } from '../../errors/warnings.js';
import type { Logger } from '../../logging/logger.js';

/** A context that cannot be seen from another, consulted only to explain a missing bean. */
export interface Relative {
  readonly id: string;
  readonly relation: 'child' | 'sibling';
  readonly definitions: readonly Definition[];
}

/** The part of an `ApplicationContext` that the container uses, and passes on to the beans that ask for it. */
export interface OwningContext {
  readonly id: string;
  readonly state: string;
  readonly parent: OwningContext | undefined;
  readonly environment: Environment;
  readonly conversionService: ConversionService;
  readonly logger: Logger;
  readonly warnings: Warnings;
  requireShared(message: string, fix: string): void;
  getBean(key: BeanType | string): unknown;
  getBeanAsync(name: string): Promise<unknown>;
}

/** What the container needs from its context. */
export interface Host {
  readonly context: OwningContext;
  readonly scopes: ReadonlyMap<string, BeanScope>;
  /** The context's own object of this type, which can be injected although it is no bean. */
  builtIn(type: BeanType): unknown;
  readonly builtInTypes: readonly BeanType[];
  /** Throws unless the context is in a state to give beans. */
  requireBeans(): void;
  relatives(): Iterable<Relative>;
}
