import type { ConstraintSubject, ModuleBinding, Qualifiers } from '../../beans/service.js';
import type { ManagedBean } from '../declared/managed-bean.js';

/**
 * The tag by which we ask inversify for bindings that we have chosen. Every binding of ours looks for it. Its value
 * is one bean, a {@link TaggedChoice}, or the factory among whose bindings the constraints are to decide.
 */
export const CHOSEN = Symbol('chosen');

/** A call of `get` has room for one tag, so the asker's own travel inside ours. */
class TaggedChoice {
  constructor(
    readonly bean: ManagedBean,
    readonly tags: NonNullable<Qualifiers['tags']>,
  ) {}
}

/** inversify keeps a plan for each value of a tag, so one injection always uses the same. */
const choices = new WeakMap<object, Map<ManagedBean, TaggedChoice>>();

/** The options of a `get` for exactly this binding. Constraints further down see the name and the tags. */
export function choosing(
  bean: ManagedBean,
  { named, tags }: Qualifiers = {},
): { name: PropertyKey | undefined; tag: { key: symbol; value: object } } {
  if (!tags?.size) return { name: named, tag: { key: CHOSEN, value: bean } };
  const known = choices.get(tags) ?? new Map<ManagedBean, TaggedChoice>();
  const value = known.get(bean) ?? new TaggedChoice(bean, tags);
  choices.set(tags, known.set(bean, value));
  return { name: named, tag: { key: CHOSEN, value } };
}

export function isNotChosen({ tags }: ConstraintSubject): boolean {
  return !tags.has(CHOSEN);
}

export function isChosen(bean: ManagedBean, { tags }: ConstraintSubject): boolean {
  const chosen = tags.get(CHOSEN);
  return chosen === bean || (chosen instanceof TaggedChoice && chosen.bean === bean);
}

/** Whether the binding's own constraint is asked, and accepts. */
export function isAccepted(bean: ManagedBean, request: ConstraintSubject): boolean {
  const isAsked = isNotChosen(request) || request.tags.get(CHOSEN) === bean.factory;
  return isAsked && (bean.definition.binding as ModuleBinding).accepts(withoutOurTag(request));
}

function withoutOurTag(request: ConstraintSubject): ConstraintSubject {
  const chosen = request.tags.get(CHOSEN);
  return {
    serviceIdentifier: request.serviceIdentifier,
    name: request.name,
    tags: new Map(chosen instanceof TaggedChoice ? chosen.tags : [...request.tags].filter(([key]) => key !== CHOSEN)),
    getAncestor() {
      const ancestor = request.getAncestor();
      return ancestor && withoutOurTag(ancestor);
    },
  };
}
