export { actuator, type ActuatorOptions } from './actuator.js';
export { ActuatorServlet } from './actuator-servlet.js';
export { type Health, HealthIndicator, type Probe } from '@mvc/core';
export { MeterBinder } from './meter-binder.js';
