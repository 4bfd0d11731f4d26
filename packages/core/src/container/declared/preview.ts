import type { BeanSource } from '../../beans/bean.js';
import type { Definition } from '../../beans/bean-definition.js';
import { Feature } from '../../beans/feature.js';
import { AddressedBeans, asMember, Members, type Membership, partsOfFeature } from '../../beans/membership.js';
import { define } from '../../decorators/define.js';
import { collecting } from '../../errors/problem.js';

/** What these sources would declare, as far as can be told without following imports or asking conditions. */
export function previewDefinitions(sources: readonly BeanSource[], membership: Membership = {}): Definition[] {
  return sources.flatMap((source) => {
    if (source instanceof Feature) return previewDefinitions(partsOfFeature(source, membership).parts);
    if (source instanceof Members) return previewDefinitions(source.beans, source.membership);
    if (source instanceof AddressedBeans) return previewDefinitions(source.beans, membership);
    const definition = collecting([], () => asMember(define(source), membership));
    return definition ? [definition, ...definition.beanMethods.map((method) => method.definition)] : [];
  });
}
