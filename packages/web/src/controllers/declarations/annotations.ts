import { addAnnotation, decoratedClass } from '@mvc/core/internal';

/** A decorator for a class, a method or a parameter. */
export type Annotator = (target: object, key?: string | symbol, detail?: number | PropertyDescriptor) => void;

/** Makes a decorator that attaches an object, which `getAnnotation` then finds by its class. */
export function annotate(annotation: object): Annotator {
  return (target, key, detail) => {
    addAnnotation(annotation, decoratedClass(target, key), key, typeof detail === 'number' ? detail : undefined);
  };
}
