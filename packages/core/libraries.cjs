// Libraries that load on first use, so that an app does not wait at its start for those it never needs.
// This file is CommonJS because a plain `require` is the only lazy, synchronous load that a bundler can follow.
exports.loadAcorn = () => require('acorn');
exports.loadCroner = () => require('croner');
exports.loadDotenv = () => require('dotenv');
exports.loadIntlMessageFormat = () => require('intl-messageformat');
exports.loadYaml = () => require('yaml');
