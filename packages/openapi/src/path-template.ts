/** A path pattern as OpenAPI writes it. */
export interface PathTemplate {
  /** The text around the variables, so one item more than there are variables. */
  readonly literals: readonly string[];
  readonly variables: readonly { readonly name: string; readonly regex?: string; readonly isRest?: boolean }[];
}

/** Gives `undefined` for a pattern with a nameless wildcard, which OpenAPI cannot express. */
export function pathTemplate(pattern: string): PathTemplate | undefined {
  const literals: string[] = [];
  const variables: PathTemplate['variables'][number][] = [];
  let rest = (pattern || '/').replace(/(?<=\/):([\p{L}_$][\p{L}\p{N}_$-]*)(?=\/|$)/gu, '{$1}');
  for (let start = rest.indexOf('{'); start !== -1; start = rest.indexOf('{')) {
    const end = closingBrace(rest, start);
    const [name = '', ...regex] = rest.slice(start + 1, end).split(':');
    literals.push(rest.slice(0, start));
    variables.push({
      name: name.replace(/^\*/, ''),
      regex: regex.join(':') || undefined,
      isRest: name.startsWith('*'),
    });
    rest = rest.slice(end + 1);
  }
  literals.push(rest);
  return literals.some((text) => /[*?]/.test(text)) ? undefined : { literals, variables };
}

/** The template with these names for its variables. */
export function printPath({ literals }: PathTemplate, names: readonly string[]): string {
  return literals.map((text, index) => (index === 0 ? text : `{${names[index - 1] ?? ''}}${text}`)).join('');
}

/** A variable's expression may have braces of its own. */
function closingBrace(text: string, start: number): number {
  let depth = 0;
  for (let index = start; index < text.length; index++) {
    if (text[index] === '\\') index++;
    else if (text[index] === '{') depth++;
    else if (text[index] === '}' && --depth === 0) return index;
  }
  return text.length;
}
