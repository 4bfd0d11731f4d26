// What @mvc/web shares with this package. It is no public API, and changes without notice, so web needs core's exact version.

export { classOf, defaultBeanName, isSubclass, lineage, typeName } from './beans/bean-type.js';
export { orderOf, sortByOrder } from './beans/order.js';
export { readDeclaration } from './beans/bean.js';
export { Feature } from './beans/feature.js';
export { AddressedBeans, hasName, Members } from './beans/membership.js';
export { findLookalikes, type Role } from './container/declared/lookalikes.js';
export type { InternalContextOptions } from './context/context-options.js';
export {
  addressedBeans,
  handDown,
  holdWork,
  interruptStart,
  isInParentContainer,
  type KnownBean,
  offerParent,
  ownBeans,
  startWork,
  takeUnshared,
  visibleBeans,
  warningsOf,
} from './context/known-beans.js';
export { registerCopy } from './context/package-copies.js';
export { nameOfType, type TextReader } from './conversion/conversion-service.js';
export { itemsOf, ListItems, readText, type Texts } from './conversion/read-text.js';
export { isPlainObject, type KeyPath, pathOf, valueAt } from './conversion/schemas/key-path.js';
export { holderOutlineOf, outlineOf } from './conversion/schemas/outline.js';
export type { SchemaResult } from './conversion/schemas/run-once.js';
export {
  builtInShape,
  choicesOf,
  listShape,
  mapShape,
  NO_ITEM,
  objectShape,
  once,
  partOf,
  type Shape,
  unionShape,
} from './conversion/schemas/shape.js';
export { shapeOf } from './conversion/schemas/shape-of.js';
export { MAX_ISSUES, validate } from './conversion/schemas/validate.js';
export { dataFields, loadCodec, ValueCodec } from './conversion/value-codec.js';
export { BUILT_IN_TYPES } from './conversion/text-types.js';
export { validateText } from './conversion/schemas/validate-text.js';
export { isListType, isSchema, isTextType, isValueType } from './conversion/value-type.js';
export {
  addAnnotation,
  annotatedIn,
  annotatedMembers,
  annotationsOf,
  parameterAnnotations,
} from './decorators/annotations.js';
export { markComponent } from './decorators/component.js';
export { classOfText, contradiction } from './decorators/contradictions.js';
export { bareDecorator } from './decorators/bare-decorator.js';
export { decorator, emittedAt, isContext, type Site } from './decorators/decorator.js';
export { isPlainFunction, isWrittenAsClass } from './decorators/own-constructor.js';
export { injectedParameter } from './decorators/requests.js';
export { resolveProperty } from './container/linked/property-injection.js';
export { variableName } from './environment/property-source.js';
export { readTree } from './environment/property-tree.js';
export { sourcesOf, standardEnvironment } from './environment/standard-environment.js';
export { nearest } from './errors/nearest.js';
export { collecting, distinctProblems, ProblemError, problemsOf } from './errors/problem.js';
export { isStrictness, STRICT_LEVELS, stricterOf } from './errors/strictness.js';
export { attempt, handled, mapInTurn } from './flow/awaitable.js';
export { TimeLimit } from './flow/deadline.js';
export { LATER_WORK } from './interception/later-work.js';
export { run, type Task, wait } from './flow/task.js';
export { canonicalLocale, codesOf, DEFAULT_LOCALE, localeFallbacks, readsAgain } from './messages/message-source.js';
export { toZonedDate } from './messages/zoned-date.js';
export { decodeText } from './text/decode.js';
export { badFile, readDocument, readTextFile, type TextDocument } from './text/document.js';
export { readEntries } from './text/entries.js';
export { previewDefinitions } from './container/declared/preview.js';
export { foreignMarks, marksOf, type PlacedMark, unservedMark } from './interception/marks.js';
export { withReplaced } from './interception/originals.js';
export { asEmittedByTsc, emittedParameters } from './decorators/emitted-type.js';
export { listenerMethodsOf } from './decorators/callbacks.js';
export { detached } from './flow/detached.js';
export { withoutActor } from './flow/actor.js';
