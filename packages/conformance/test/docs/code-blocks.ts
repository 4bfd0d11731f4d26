/** A fenced block of a Markdown page. */
interface CodeBlock {
  readonly line: number;
  readonly language: string;
  readonly text: string;
  /** The name from `file=…`, under which the page's other blocks can import or read it. */
  readonly file: string | undefined;
  readonly isRun: boolean;
  /** What the block must print: the text of an `output` block that comes next. */
  output?: string;
}

const FENCE = /^( *)(`{3,})(.*)\n([^]*?)^\1\2 *$/gm;
const LANGUAGES: Readonly<Record<string, string>> = { typescript: 'ts', javascript: 'js' };
const MARKS = /^(file=\S+|run|compile-only|output)$/;

/** The blocks that are code or files, in the order of the page. */
export function codeBlocks(page: string, markdown: string): CodeBlock[] {
  const blocks: CodeBlock[] = [];
  for (const { 1: indent = '', 3: info = '', 4: body = '', index } of markdown.matchAll(FENCE)) {
    const line = markdown.slice(0, index).split('\n').length;
    const [word = '', ...marks] = info.trim().split(/\s+/);
    const unknown = marks.find((mark) => !MARKS.test(mark));
    if (unknown) throw new Error(`${page}:${line}: "${unknown}" is not a mark. See CONTRIBUTING.md.`);

    const language = LANGUAGES[word] ?? word;
    const isCode = language === 'ts' || language === 'js';
    const text = body.replace(new RegExp(`^${indent}`, 'gm'), '');
    const file = marks.find((mark) => mark.startsWith('file='))?.slice('file='.length);
    if (marks.includes('output')) {
      const sample = blocks.at(-1);
      if (!sample?.isRun) throw new Error(`${page}:${line}: output must follow a sample that is run.`);
      sample.output = text;
    } else if (file || isCode) {
      const isRun = isCode && (file ? marks.includes('run') : !marks.includes('compile-only'));
      if (file && blocks.some((block) => block.file === file)) throw new Error(`${page}:${line}: ${file} is taken.`);
      blocks.push({ line, language, text, file, isRun });
    }
  }
  return blocks;
}
