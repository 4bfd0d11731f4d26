export function loadOpenTelemetry(): typeof import('@opentelemetry/api') | undefined;
