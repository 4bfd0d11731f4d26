export { actuator, type ActuatorOptions } from './actuator.js';
export { ActuatorServlet } from './actuator-servlet.js';
export { type Health, HealthIndicator, type Probe } from './health-indicator.js';
export { MeterBinder } from './meter-binder.js';
