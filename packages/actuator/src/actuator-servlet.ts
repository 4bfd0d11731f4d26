import { ApplicationContext, Gauge, HealthIndicator, Inject, MvcError, type Probe } from '@mvc/core';
import {
  ApplicationAvailability,
  type HttpRequest,
  type HttpResponse,
  HttpServlet,
  NoHandlerFoundException,
} from '@mvc/web';
import { collectDefaultMetrics, Gauge as Metric, Registry } from 'prom-client';
import { reportGauge } from './gauges.js';
import { HealthCheck } from './health-check.js';
import { MeterBinder } from './meter-binder.js';
import { RequestMetrics } from './request-metrics.js';

const LONGEST_TIMER = 2 ** 31 - 1;

/**
 * Serves `/health`, `/health/liveness`, `/health/readiness` and `/prometheus`. `actuator()` declares it. If you
 * list it in `servlets` yourself, set its fields through `initParams`.
 *
 * @example
 * ```ts
 * const actuator: ServletDefinition = {
 *   name: 'actuator',
 *   class: ActuatorServlet,
 *   mapping: '/actuator/*',
 *   initParams: { showDetails: true },
 * };
 * ```
 */
export class ActuatorServlet extends HttpServlet {
  /** How long an indicator may take before it counts as `DOWN`, in milliseconds. Default 2,000. */
  timeout = 2000;
  /** Whether a health response lists each indicator with its details. Default false. */
  showDetails = false;
  /** Whether to measure requests and serve `/prometheus`. Default true. */
  metrics = true;
  /** Whether the metrics include the process's memory, CPU and event loop. Default true. */
  processMetrics = true;
  /** How many path patterns get metrics of their own. Further patterns are counted as `OTHER`. Default 1,000. */
  maxPatterns = 1000;

  readonly #root: ApplicationContext;
  readonly #availability: ApplicationAvailability;
  #checks: readonly HealthCheck[] = [];
  #registry: Registry | undefined;

  constructor(
    @Inject(ApplicationContext) root: ApplicationContext,
    @Inject(ApplicationAvailability) availability: ApplicationAvailability,
  ) {
    super();
    this.#root = root;
    this.#availability = availability;
  }

  override async init(): Promise<void> {
    for (const key of ['timeout', 'maxPatterns'] as const) {
      if (Number.isInteger(this[key]) && this[key] >= 1 && this[key] <= LONGEST_TIMER) continue;
      throw new MvcError(
        'MVC_BAD_CONFIGURATION',
        `The initParam ${key} of "${this.servletName}" must be a whole number from 1 to ${LONGEST_TIMER}.`,
      );
    }
    const indicators = this.#root.getBeansOfType(HealthIndicator, { internal: true });
    const owners = new Map(this.#root.describe().beans.map(({ name, internalTo }) => [name, internalTo]));
    const shortName = (name: string): string =>
      name.slice((owners.get(name)?.length ?? -1) + 1).replace(/(?<=.)Health(Indicator)?$/, '');
    this.#checks = Array.from(indicators, ([name, indicator]) => {
      const isUnique = [...indicators.keys()].every((other) => other === name || shortName(other) !== shortName(name));
      return new HealthCheck(isUnique ? shortName(name) : name, indicator, this.timeout, this.#root.logger);
    });
    if (this.metrics) this.#registry = await this.#startMetrics();
  }

  override async doGet(request: HttpRequest, response: HttpResponse): Promise<void> {
    const path = request.lookupPath;
    const registry = this.#registry;
    response.header('cache-control', 'no-store');
    if (path === '/health') return this.#sendHealth(undefined, response);
    if (path === '/health/liveness') return this.#sendHealth('liveness', response);
    if (path === '/health/readiness') return this.#sendHealth('readiness', response);
    if (path !== '/prometheus' || !registry) throw new NoHandlerFoundException(request.method, request.path);
    const text = await registry.metrics();
    response.header('content-type', registry.contentType).send(text);
  }

  async #sendHealth(probe: Probe | undefined, response: HttpResponse): Promise<void> {
    const isOutOfService = (): boolean => probe !== 'liveness' && this.#availability.state !== 'ready';
    const checks = isOutOfService() ? [] : this.#checks.filter((check) => !probe || check.probe === probe);
    const results = await Promise.all(checks.map(async (check) => [check.name, await check.run()] as const));
    const verdict = results.every(([, health]) => health.status === 'UP') ? 'UP' : 'DOWN';
    // Draining may have begun while the indicators ran.
    const status = isOutOfService() ? 'OUT_OF_SERVICE' : verdict;
    response
      .status(status === 'UP' ? 200 : 503)
      .send({ status, ...(this.showDetails && { components: Object.fromEntries(results) }) });
  }

  async #startMetrics(): Promise<Registry> {
    const registry = new Registry();
    for (const binder of this.#root.getBeansOfType(MeterBinder, { internal: true }).values()) {
      await binder.bindTo(registry);
    }
    for (const gauge of this.#root.getBeansOfType(Gauge, { internal: true }).values()) {
      reportGauge(gauge, registry, this.timeout, this.#root.logger);
    }
    if (this.processMetrics) collectDefaultMetrics({ register: registry });
    this.#root.addApplicationListener(new RequestMetrics(registry, this.maxPatterns));
    const active: Metric = new Metric({
      name: 'http_server_requests_active',
      help: 'The requests in flight, without the one that asks for the metrics.',
      registers: [registry],
      collect: () => active.set(Math.max(0, this.#availability.requestsInFlight - 1)),
    });
    return registry;
  }
}
