// Libraries that load on first use, so that an app does not wait at its start for those it never needs.
// This file is CommonJS because a plain `require` is the only lazy, synchronous load that a bundler can follow.
exports.loadHandlebars = () => require('handlebars');
exports.loadIconv = () => require('iconv-lite');
exports.loadPino = () => require('pino');
exports.loadOpenTelemetry = () => {
  // An optional peer. Inside `try`, a bundler too accepts that it is absent.
  try {
    return require('@opentelemetry/api');
  } catch {
    return undefined;
  }
};
