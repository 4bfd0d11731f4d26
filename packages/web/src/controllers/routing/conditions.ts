import type { AcceptedTypes } from '../../http/headers/content-negotiation.js';
import { bySpecificity, MediaType } from '../../http/headers/media-type.js';

/** `name`, `!name`, `name=value` or `name!=value`. */
export class NameValue {
  readonly name: string;
  readonly value: string | undefined;
  readonly isNegated: boolean;

  constructor(readonly text: string) {
    const equals = text.indexOf('=');
    this.isNegated = equals === -1 ? text.startsWith('!') : text[equals - 1] === '!';
    this.name = equals === -1 ? text.slice(Number(this.isNegated)) : text.slice(0, equals - Number(this.isNegated));
    this.value = equals === -1 ? undefined : text.slice(equals + 1);
  }

  matches(actual: string | undefined): boolean {
    return (this.value === undefined ? actual !== undefined : actual === this.value) !== this.isNegated;
  }
}

/** A media type or range, or `!` and one. */
export class MediaRange {
  readonly type: MediaType;
  readonly isNegated: boolean;

  constructor(readonly text: string) {
    this.isNegated = text.startsWith('!');
    this.type = MediaType.of(text.slice(Number(this.isNegated)));
  }

  consumes(contentType: MediaType): boolean {
    return (this.type.includes(contentType) && this.#agreesWith(contentType)) !== this.isNegated;
  }

  produces(accepted: AcceptedTypes): boolean {
    const fits =
      accepted.rankOf(this.type) >= 0 &&
      accepted.wanted.some((each) => each.isCompatibleWith(this.type) && this.#agreesWith(each));
    return this.isNegated ? !fits || accepted.wanted.some(({ type }) => type === '*') : fits;
  }

  #agreesWith(other: MediaType): boolean {
    return [...this.type.parameters].every(
      ([name, value]) => (other.parameters.get(name) ?? value).toLowerCase() === value.toLowerCase(),
    );
  }
}

const ANY = [new MediaRange('*/*')];

/** More expressions win, then more that name a value. */
export function compareNameValues(left: readonly NameValue[], right: readonly NameValue[]): number {
  const exact = (list: readonly NameValue[]): number =>
    list.filter(({ value, isNegated }) => value !== undefined && !isNegated).length;
  return right.length - left.length || exact(right) - exact(left);
}

export function compareConsumes(left: MediaRange | undefined, right: MediaRange | undefined): number {
  return left && right ? bySpecificity(left.type, right.type) : Number(!left) - Number(!right);
}

/** For each accepted type in turn: who names it exactly, then who names something inside it. A tie goes by the alphabet. */
export function compareProduces(
  left: readonly MediaRange[],
  right: readonly MediaRange[],
  accepted: AcceptedTypes,
): number {
  for (const wanted of accepted.wanted) {
    for (const test of [
      (type: MediaType) => type.essence === wanted.essence,
      (type: MediaType) => wanted.includes(type),
    ]) {
      const [ours, theirs] = [left, right].map(
        (ranges) => (ranges.length ? ranges : ANY).find(({ type }) => test(type))?.type,
      );
      const order =
        ours && theirs
          ? bySpecificity(ours, theirs) || ours.essence.localeCompare(theirs.essence)
          : Number(!ours) - Number(!theirs);
      if (order !== 0) return order;
    }
  }
  return 0;
}
