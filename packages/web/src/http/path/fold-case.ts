const NOT_ASCII = /[\u0080-\uffff]/;

/**
 * The same for two texts that a regular expression with the `i` flag takes as equal. path-to-regexp ignores case by
 * that flag, and everything else here must agree with it, or a spelling could reach a handler and miss its guard.
 */
export function foldCase(text: string): string {
  return NOT_ASCII.test(text) ? text.split('').map(foldUnit).join('') : text.toUpperCase();
}

function foldUnit(unit: string): string {
  const upper = unit.toUpperCase();
  return upper.length !== 1 || (NOT_ASCII.test(unit) && !NOT_ASCII.test(upper)) ? unit : upper;
}
