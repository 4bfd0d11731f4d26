import {
  bean,
  type BeanDefinitionRegistry,
  BeanFactoryPostProcessor,
  type BeanSource,
  Duration,
  feature,
  Int,
  optional,
  property,
  requireKnownOptions,
  type ValueType,
} from '@mvc/core';
import { servletBean } from '@mvc/web';
import { ActuatorServlet } from './actuator-servlet.js';

/** The defaults of the properties under `actuator`, which win over these. */
export interface ActuatorOptions {
  /** With `false`, there is no servlet. Default true. */
  readonly enabled?: boolean;
  /** The URLs of its servlet. Default `/actuator/*`. */
  readonly mapping?: string;
  /** A port for the actuator alone. With 0, a free port is chosen. Default: the app's port. */
  readonly port?: number;
  /** The address for its own `port`. Default: `server.host`. */
  readonly host?: string;
  /** How long an indicator may take before it counts as `DOWN`, in milliseconds. Default 2,000. */
  readonly timeout?: number;
  /** Whether a health response lists each indicator with its details. Default false. */
  readonly showDetails?: boolean;
  /** Whether to measure requests and serve `/prometheus`. Default true. */
  readonly metrics?: boolean;
  /** Whether the metrics include the process's memory, CPU and event loop. Default true. */
  readonly processMetrics?: boolean;
  /** How many path patterns get metrics of their own. Further patterns are counted as `OTHER`. Default 1,000. */
  readonly maxPatterns?: number;
}

const TYPES: Record<keyof ActuatorOptions, ValueType> = {
  enabled: Boolean,
  mapping: String,
  port: Int,
  host: String,
  timeout: Duration,
  showDetails: Boolean,
  metrics: Boolean,
  processMetrics: Boolean,
  maxPatterns: Int,
};
const KEYS = Object.keys(TYPES) as (keyof ActuatorOptions)[];

/** Declares the servlet, once the properties are known. */
class ServletRegistration extends BeanFactoryPostProcessor {
  readonly #settings: ActuatorOptions;

  /** The values of `KEYS`. */
  constructor(...values: unknown[]) {
    super();
    this.#settings = Object.fromEntries(
      KEYS.flatMap((key, index) => (values[index] === undefined ? [] : [[key, values[index]]])),
    );
  }

  postProcessBeanFactory(registry: BeanDefinitionRegistry): void {
    const { mapping = '/actuator/*', enabled, port, host, ...initParams } = this.#settings;
    registry.register(
      servletBean({ name: 'actuator', class: ActuatorServlet, mapping, enabled, port, host, initParams }),
    );
  }
}

/**
 * The feature that serves health checks and metrics, from a servlet named `actuator`. List it in the root's `beans`.
 *
 * @example
 * ```ts
 * defineWebApp({ root: { beans: [actuator({ showDetails: true })] }, servlets: [{ name: 'api', beans: [BookApi] }] });
 * ```
 */
export function actuator(options: ActuatorOptions = {}): BeanSource {
  requireKnownOptions('actuator', options, KEYS);
  const inject = KEYS.map((key) => optional(property(`actuator.${key}`, { type: TYPES[key], default: options[key] })));
  return feature('actuator', { internal: [bean(ServletRegistration, { inject })] });
}
