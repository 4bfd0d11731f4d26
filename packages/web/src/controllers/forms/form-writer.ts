import { classOf } from '@mvc/core/internal';
import { LimitExceededException } from '../../http/errors/exceptions.js';
import type { Limits } from '../../http/request/limits.js';
import type { Step } from './field-path.js';
import type { FormShape } from './form-shape.js';

type Holder = Record<string | number, unknown>;

/** Makes the objects and list items that lie between a form and one of its fields. */
export class FormWriter {
  readonly #limits: Limits;
  #itemsMade = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** The object that holds the last step. Undefined when an earlier field put a plain value in its place. */
  holderOf(form: object, steps: readonly Step[]): Holder | undefined {
    let holder = form as Holder;
    for (const [index, { key, shape }] of steps.entries()) {
      if (Array.isArray(holder) !== (typeof key === 'number')) return undefined;
      if (Array.isArray(holder)) this.#grow(holder, key as number, shape);
      const next = steps[index + 1];
      if (!next) break;
      const child = (holder[key] ??= newHolder(shape, next.key));
      // Where nothing is declared, a name must not lead into a file or another object of the app's.
      if (typeof child !== 'object' || (shape.kind === 'unknown' && !Array.isArray(child) && classOf(child))) {
        return undefined;
      }
      holder = child as Holder;
    }
    return holder;
  }

  #grow(list: unknown[], index: number, item: FormShape): void {
    const { parameterCount, fieldIndex } = this.#limits;
    while (list.length <= index) {
      if (++this.#itemsMade > parameterCount + fieldIndex) {
        throw new LimitExceededException(400, 'The number of list items', 'limits.parameterCount', parameterCount);
      }
      list.push(blankItem(item));
    }
  }
}

/** What a field becomes when only its checkbox marker was sent. */
export function emptyValue(shape: FormShape): unknown {
  if (shape.kind === 'text') return shape.type === Boolean ? false : undefined;
  if (shape.kind === 'list') return [];
  if (shape.kind === 'map') return {};
  // What may be either stays absent, and is filled in once the union's choice is known.
  if (shape.kind !== 'unknown' || shape.mayBeBoolean === shape.mayBeList) return undefined;
  return shape.mayBeList ? [] : false;
}

function newHolder(shape: FormShape, firstKey: string | number): object {
  if (shape.kind === 'object') return shape.create();
  return typeof firstKey === 'number' ? [] : {};
}

function blankItem(shape: FormShape): unknown {
  if (shape.kind === 'object') return shape.create();
  return shape.kind === 'text' && shape.type === String ? '' : undefined;
}
