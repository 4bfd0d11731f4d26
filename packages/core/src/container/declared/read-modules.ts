import { isPromise } from 'node:util/types';
import type {
  BindingIdentifier,
  Container,
  ContainerModule,
  ContainerModuleLoadOptions,
  ResolutionContext,
  ServiceIdentifier,
} from 'inversify';
import { type ServiceId, serviceName } from '../../beans/service.js';
import type { Class } from '../../conversion/value-type.js';
import { badDefinition } from '../../decorators/check-options.js';
import { inversifyMarks } from '../../decorators/inversify-metadata.js';
import { MvcError } from '../../errors/mvc-error.js';
import { type Problem, problemsOf } from '../../errors/problem.js';
import { addTo } from '../../flow/groups.js';
import type { BeanRegistry } from './bean-registry.js';
import { bindingsOf, newContainer, type RawBinding, refusal } from './inversify.js';
import type { Handler } from './module-handlers.js';

/**
 * Loads modules into a scratch container, where nothing is resolved, so that their bindings can be checked first. Gives
 * these in the order that they were made. The modules' handlers go to the registry.
 */
export async function readModules(
  modules: readonly ContainerModule[],
  registry: BeanRegistry,
  { container, resolutionContext }: { readonly container: Container; readonly resolutionContext: ResolutionContext },
  problems: Problem[],
): Promise<RawBinding[]> {
  const scratch = newContainer();
  const { activations, deactivations } = registry.handlers;

  let isOver = false;
  const classes = new Map<unknown, Class>();
  const bind: ContainerModuleLoadOptions['bind'] = (identifier) => {
    if (isOver) {
      const fix = "Await what the module's function starts. A binding that comes later would be lost.";
      throw badDefinition(`A module binds ${serviceName(identifier as ServiceId)} after it has been loaded.`, fix);
    }
    const syntax = scratch.bind(identifier);
    const bindToConstant = syntax.toConstantValue.bind(syntax);
    syntax.toConstantValue = (value) => {
      // Its failure is reported when its turn comes, which may be long after.
      if (isPromise(value)) value.catch(() => {});
      return bindToConstant(value);
    };
    const bindTo = syntax.to.bind(syntax);
    // inversify refuses a class with parameters that its own decorators do not cover. Ours may, or those of its version 6.
    syntax.to = (type) => {
      if (typeof type !== 'function') {
        throw badDefinition(`A module binds to ${String(type)}.`, 'Look for files that import each other.');
      }
      const placeholder = class {};
      classes.set(placeholder, type as Class);
      const next = bindTo(placeholder as never);
      next[`in${inversifyMarks(type as Class)?.scope ?? 'Transient'}Scope`]();
      return next;
    };
    return syntax;
  };
  const unbind = (given: BindingIdentifier | ServiceIdentifier): void => {
    if (typeof given !== 'object') {
      const identifier = given as ServiceId;
      const bean =
        typeof identifier === 'string' ? registry.findLocal(identifier) : registry.localOfType(identifier)[0];
      if (bean && !scratch.isBound(given)) {
        const message = `A module unbinds ${serviceName(identifier)}, which is the bean "${bean.name}".`;
        throw badDefinition(message, 'A module can replace only what modules have bound. Take the bean out of beans.');
      }
      activations.delete(identifier);
      deactivations.delete(identifier);
    }
    scratch.unbind(given);
  };
  const rebind: ContainerModuleLoadOptions['rebind'] = (identifier) => {
    unbind(identifier);
    return bind(identifier);
  };
  const options: ContainerModuleLoadOptions = {
    bind,
    isBound: (...query) => scratch.isBound(...query) || container.isBound(...query),
    unbind,
    rebind,
    unbindAsync: async (identifier) => unbind(identifier),
    rebindAsync: async (identifier) => rebind(identifier),
    onActivation: (identifier, handler) =>
      addTo(activations, identifier as ServiceId, (value) => handler(resolutionContext, value as never)),
    onDeactivation: (identifier, handler) => addTo(deactivations, identifier as ServiceId, handler as Handler),
  };

  for (const module of new Set(modules)) {
    const subject = `Module ${modules.indexOf(module) + 1}`;
    try {
      if (typeof module?.load !== 'function') {
        const fix = 'Make it with inversify 8: new ContainerModule(({ bind }) => { … }).';
        throw badDefinition(`${subject} is not a ContainerModule that can be loaded.`, fix);
      }
      await module.load(options);
    } catch (error) {
      problems.push(...problemsOf(error instanceof MvcError ? error : refusal(`${subject} failed to load`, error)));
    }
  }
  isOver = true;
  return bindingsOf(scratch)
    .map((raw) =>
      raw.type === 'Instance' ? { ...raw, implementationType: classes.get(raw.implementationType) as Class } : raw,
    )
    .sort((left, right) => left.id - right.id);
}
