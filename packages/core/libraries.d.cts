export function loadAcorn(): typeof import('acorn');
export function loadCroner(): typeof import('croner');
export function loadDotenv(): typeof import('dotenv');
export function loadIntlMessageFormat(): typeof import('intl-messageformat');
export function loadYaml(): typeof import('yaml');
