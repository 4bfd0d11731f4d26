import { MvcError } from '../errors/mvc-error.js';

const MAX_DEPTH = 100;

/** Evaluates an expression of profile names, `!`, `&`, `|` and parentheses. */
export function matchesProfiles(expression: string, isActive: (profile: string) => boolean): boolean {
  const tokens = expression
    .split(/([()&|!])/)
    .map((token) => token.trim())
    .filter(Boolean);
  let position = 0;

  const malformed = (why: string): MvcError =>
    new MvcError('MVC_BAD_PROFILE', `The profile expression "${expression}" ${why}.`);

  const operand = (depth: number): boolean => {
    if (depth > MAX_DEPTH) throw malformed(`is nested over the limit of ${MAX_DEPTH} levels`);
    const token = tokens[position++];
    if (token === undefined || '&|)'.includes(token)) throw malformed('lacks a profile name');
    if (token === '!') return !operand(depth + 1);
    if (token !== '(') return isActive(token);
    const value = sequence(depth + 1);
    if (tokens[position++] !== ')') throw malformed('lacks a closing parenthesis');
    return value;
  };

  const sequence = (depth: number): boolean => {
    const values = [operand(depth)];
    const operator = tokens[position];
    while (tokens[position] === '&' || tokens[position] === '|') {
      if (tokens[position++] !== operator) throw malformed('mixes & and | without parentheses');
      values.push(operand(depth));
    }
    return operator === '&' ? values.every(Boolean) : values.some(Boolean);
  };

  const result = sequence(0);
  if (position < tokens.length) throw malformed(`has a stray "${tokens[position]}"`);
  return result;
}
