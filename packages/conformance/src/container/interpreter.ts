import {
  ApplicationContext,
  beansOfTypeIncludingAncestors,
  Environment,
  type Listener,
  type Logger,
  SourceFilteringListener,
} from '@mvc/core';
import { beanType } from './bean-types.js';
import { declareBean } from './declare.js';
import { errorKind } from './error-kind.js';
import { describeEvent, eventType, newEvent } from './events.js';
import { entry, type Scenario, type Step } from './scenario.js';
import { TracingDispatcher } from './strategies.js';
import { Trace } from './trace.js';

const NO_RESULT = Symbol('no result');
const silentLogger: Logger = { debug() {}, info() {}, warn() {}, error() {}, isLevelEnabled: () => false };

/** Runs a scenario from nothing, and gives the lines that it wrote. */
export async function runScenario(scenario: Scenario): Promise<string[]> {
  const trace = new Trace();
  const interpreter = new Interpreter(scenario, trace);
  for (const step of scenario.steps) {
    try {
      const result = await interpreter.perform(step);
      if (result === NO_RESULT) trace.write('ok', step.op, step.context);
      else trace.write('result', trace.show(result));
    } catch (error) {
      trace.write('error', errorKind(error));
    }
  }
  return trace.lines;
}

class Interpreter {
  readonly #trace: Trace;
  readonly #contexts = new Map<string, ApplicationContext>();
  readonly #listeners = new Map<string, Listener<object>>();
  readonly #dispatchers = new Map<string, TracingDispatcher>();

  constructor({ contexts }: Scenario, trace: Trace) {
    this.#trace = trace;
    for (const { id, parent, profiles, sources, beans = [] } of contexts) {
      const context = new ApplicationContext({
        id,
        parent: parent === undefined ? undefined : entry(this.#contexts, parent),
        environment: new Environment({ sources, profiles }),
        logger: silentLogger,
      });
      // A context reads its beans only when it is refreshed, which is when the contract registers them.
      this.#contexts.set(id, context.register(...beans.map((spec) => declareBean(spec, context, trace))));
    }
  }

  perform(step: Step): unknown {
    const context = entry(this.#contexts, step.context);
    switch (step.op) {
      case 'getBean':
        if (step.name === undefined) return context.getBean(beanType(step.type));
        return context.getBean(step.name, step.type === undefined ? undefined : beanType(step.type));
      case 'containsBean':
        return step.local ? context.containsLocalBean(step.name) : context.containsBean(step.name);
      case 'beansOfType': {
        const type = beanType(step.type);
        return [
          ...(step.ancestors ? beansOfTypeIncludingAncestors(context, type) : context.getBeansOfType(type)).values(),
        ];
      }
      case 'getProperty':
        return context.environment.getProperty(step.key);
      case 'resolvePlaceholders':
        return context.environment[step.lenient ? 'resolvePlaceholders' : 'resolveRequiredPlaceholders'](step.text);
      case 'getMessage':
        return context.getMessage(step.code, step.args, undefined, step.default);
      case 'strategy':
        return entry(this.#dispatchers, step.context).strategy(step.name);
      default:
        return Promise.resolve(this.#act(step, context)).then(() => NO_RESULT);
    }
  }

  #act(step: Step, context: ApplicationContext): unknown {
    switch (step.op) {
      case 'refresh':
      case 'close':
      case 'start':
      case 'stop':
        return context[step.op]();
      case 'publish':
        return context.publishEvent(newEvent(step.event, entry(this.#contexts, step.source ?? step.context)));
      case 'addListener':
        if (!this.#listeners.has(step.name)) this.#listeners.set(step.name, this.#newListener(step));
        return context.addApplicationListener(entry(this.#listeners, step.name));
      case 'removeListener':
        return context.removeApplicationListener(entry(this.#listeners, step.name));
      case 'initDispatcher':
        this.#dispatchers.set(step.context, new TracingDispatcher(context, step.detectAll ?? {}, this.#trace));
        return entry(this.#dispatchers, step.context).init();
      default:
        throw new Error(`"${step.op}" is not a step.`);
    }
  }

  #newListener({ name, listen, order, source }: Extract<Step, { op: 'addListener' }>): Listener<object> {
    const onApplicationEvent = (event: object): void => this.#trace.write('event', name, describeEvent(event));
    const listener = { eventType: eventType(listen), order, onApplicationEvent };
    return source === undefined ? listener : new SourceFilteringListener(entry(this.#contexts, source), listener);
  }
}
