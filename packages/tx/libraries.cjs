// This file is CommonJS because a plain `require` inside `try` is the only optional load that a bundler can follow.
exports.loadOpenTelemetry = () => {
  try {
    return require('@opentelemetry/api');
  } catch {
    return undefined;
  }
};
