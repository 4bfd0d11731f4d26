export function loadHandlebars(): typeof import('handlebars');
export function loadIconv(): typeof import('iconv-lite');
export function loadPino(): typeof import('pino');
export function loadOpenTelemetry(): typeof import('@opentelemetry/api') | undefined;
