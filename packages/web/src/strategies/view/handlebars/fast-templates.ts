import type Handlebars from 'handlebars';
import { escaperFor } from '../../../http/text/html.js';

/** The part of Handlebars' code generator that it offers to subclasses. Its published types leave it out. */
interface CodeGenerator {
  compiler: new () => CodeGenerator;
  nameLookup(parent: unknown, name: string, type: string): unknown;
}

/** What a compiled template gets as its first argument. */
interface Runtime {
  escapeExpression(value: unknown): string;
  lookupProperty(parent: unknown, name: string): unknown;
  checked?(parent: unknown, name: string, value: unknown): unknown;
}

interface CompiledTemplate {
  main(runtime: Runtime, ...others: unknown[]): string;
}

/** Getters are data. Methods stay out of reach, as do `constructor` and `__proto__`. */
export const PROTOTYPE_ACCESS = { allowProtoPropertiesByDefault: true, allowProtoMethodsByDefault: false };

const PLAIN_NAME = /^[a-z]\w*$/i;

/** Handlebars also escapes `=`, for attributes that have no quotes. */
const escapeText = escaperFor('&<>"\'`=');

/** Makes the templates of one Handlebars instance give the same text in less time. Render them with {@link PROTOTYPE_ACCESS}. */
export function speedUp(handlebars: typeof Handlebars): void {
  const parts = handlebars as unknown as {
    JavaScriptCompiler: new () => CodeGenerator;
    template(compiled: CompiledTemplate): unknown;
  };

  // Handlebars reads every property in one shared function, which V8 cannot optimise. This reads each in its place.
  class DirectReads extends parts.JavaScriptCompiler {
    override compiler = DirectReads;

    override nameLookup(parent: unknown, name: string, type: string): unknown {
      return type === 'context' && PLAIN_NAME.test(name)
        ? ['container.checked(', parent, `, "${name}", `, parent, `.${name})`]
        : super.nameLookup(parent, name, type);
    }
  }
  parts.JavaScriptCompiler = DirectReads;

  const { template } = parts;
  const { escapeExpression } = handlebars;
  const escape = (value: unknown): string => {
    if (typeof value === 'string') return escapeText(value);
    return typeof value === 'number' ? `${value}` : escapeExpression(value as string);
  };
  parts.template = (compiled) =>
    template({
      ...compiled,
      main(runtime, ...others) {
        runtime.escapeExpression = escape;
        runtime.checked = checked;
        return compiled.main(runtime, ...others);
      },
    });
}

/** Under {@link PROTOTYPE_ACCESS}, a function is the only value of a plain name that Handlebars may refuse. */
function checked(this: Runtime, parent: unknown, name: string, value: unknown): unknown {
  return typeof value === 'function' ? this.lookupProperty(parent, name) : value;
}
