import {
  bean,
  type BeanDefinitionRegistry,
  BeanFactoryPostProcessor,
  type BeanSource,
  Duration,
  feature,
  Int,
  settingsBean,
  token,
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
const Settings = token<ActuatorOptions>('Settings');

/** Declares the servlet, once the properties are known. */
class ServletRegistration extends BeanFactoryPostProcessor {
  constructor(private readonly settings: ActuatorOptions) {
    super();
  }

  postProcessBeanFactory(registry: BeanDefinitionRegistry): void {
    const { mapping = '/actuator/*', enabled, port, host, ...initParams } = this.settings;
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
  const settings = settingsBean(Settings, { prefix: 'actuator', types: TYPES, defaults: options });
  return feature('actuator', { internal: [settings, bean(ServletRegistration, { inject: [Settings] })] });
}
