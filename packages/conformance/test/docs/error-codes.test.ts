import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from '@jest/globals';
import ts from 'typescript';
import { REPOSITORY } from './sample-project.js';

// Quoted, so that a process variable which a comment or a message mentions is not taken for a code.
const CODE = /(?<=['"])MVC_[A-Z\d_]+(?=['"])/g;
const ROW = /^\| `(MVC_\w+)` +\|(.*)\|$/gm;
const PACKAGES_WITH_ERRORS = ['core', 'web', 'security', 'tx'];
/** An error with any code can have these classes. */
const GENERAL_CLASSES = ['MvcError', 'StartupError'];

interface Row {
  readonly code: string;
  readonly cells: readonly string[];
  /** Absent when the table has no column for them. */
  readonly classes: readonly string[] | undefined;
  /** The text between the section's heading and its table. */
  readonly introduction: string;
}

function documentedRows(): Row[] {
  const sections = readFileSync(join(REPOSITORY, 'docs/errors.md'), 'utf8').split(/^## /m);
  return sections.flatMap((section) => {
    const hasClasses = /^\| Code +\| Class /m.test(section);
    const [introduction = ''] = section.split(/^\|/m);
    return [...section.matchAll(ROW)].map(([, code = '', rest = '']) => {
      const cells = rest.split('|').map((cell) => cell.trim());
      return { code, cells, classes: hasClasses ? (cells[0]?.match(/\w+/g) ?? []) : undefined, introduction };
    });
  });
}

function sourceTexts(): string[] {
  return readdirSync(join(REPOSITORY, 'packages')).flatMap((name) => {
    const source = join(REPOSITORY, 'packages', name, 'src');
    if (!existsSync(source)) return [];
    return readdirSync(source, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'))
      .map((file) => readFileSync(join(source, file), 'utf8'));
  });
}

async function exportedErrorClasses(): Promise<string[]> {
  const modules: object[] = [];
  // One at a time, since Jest cannot link a shared module for two imports at once.
  for (const name of PACKAGES_WITH_ERRORS) modules.push((await import(`@mvc/${name}`)) as object);
  return modules
    .flatMap((module) => Object.entries(module) as [string, unknown][])
    .filter(([, value]) => typeof value === 'function' && value.prototype instanceof Error)
    .map(([name]) => name);
}

/** The class that is given this code: by a `new`, or in its own constructor. */
function receiverOf(code: ts.Node): string | undefined {
  const owner = ts.findAncestor(code, (node) => ts.isNewExpression(node) || ts.isFunctionLike(node));
  if (owner && ts.isNewExpression(owner)) return owner.expression.getText();
  return owner && ts.isConstructorDeclaration(owner) ? owner.parent.name?.text : undefined;
}

/** The special classes of each code. A class that is not exported counts as its nearest exported superclass. */
function classesInSources(texts: readonly string[], exported: readonly string[]): Map<string, Set<string>> {
  const superclasses = new Map<string, string | undefined>();
  const uses: { code: string; receiver: string | undefined }[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isClassDeclaration(node) && node.name) {
      superclasses.set(node.name.text, node.heritageClauses?.[0]?.types[0]?.expression.getText());
    }
    if (ts.isStringLiteral(node) && node.text.startsWith('MVC_')) {
      uses.push({ code: node.text, receiver: receiverOf(node) });
    }
    ts.forEachChild(node, visit);
  };
  for (const text of texts) visit(ts.createSourceFile('source.ts', text, ts.ScriptTarget.Latest, true));

  const classes = new Map<string, Set<string>>();
  for (const { code, receiver } of uses) {
    let name = receiver;
    while (name && !exported.includes(name)) name = superclasses.get(name);
    if (name && !GENERAL_CLASSES.includes(name)) classes.set(code, new Set(classes.get(code)).add(name));
  }
  return classes;
}

describe('docs/errors.md', () => {
  const rows = documentedRows();
  const texts = sourceTexts();
  let exported: string[];

  beforeAll(async () => {
    exported = await exportedErrorClasses();
  });

  it('has one row for each code in the sources, and no other', () => {
    const codes = new Set(texts.flatMap((text) => text.match(CODE) ?? []));

    expect(rows.map(({ code }) => code).sort()).toEqual([...codes].sort());
  });

  it('leaves no cell of a row empty', () => {
    expect(rows.filter(({ cells }) => cells.includes('')).map(({ code }) => code)).toEqual([]);
  });

  it('gives each code the classes that the sources raise it with', () => {
    const actual = classesInSources(texts, exported);

    expect(Object.fromEntries(rows.map(({ code, classes = ['MvcError'] }) => [code, [...classes].sort()]))).toEqual(
      Object.fromEntries(rows.map(({ code }) => [code, [...(actual.get(code) ?? ['MvcError'])].sort()])),
    );
  });

  it('names the class above each table that has no column for it', () => {
    const unnamed = rows.filter(({ classes, introduction }) => !classes && !introduction.includes('`StartupError`'));

    expect(unnamed.map(({ code }) => code)).toEqual([]);
  });

  it('names every error class that is exported', () => {
    const text = rows.map(({ cells, introduction }) => introduction + cells.join()).join();

    expect(exported.filter((name) => !text.includes(`\`${name}\``))).toEqual([]);
  });
});
