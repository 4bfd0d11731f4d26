/** The languages that the highlighter knows by another name. */
const ALIASES = { mustache: 'handlebars' };

/** The languages of a page's code blocks, as the highlighter names them. */
export function languagesOf(markdown) {
  return [...markdown.matchAll(/^ *`{3,}([\w-]+)/gm)]
    .map(([, language]) => ALIASES[language] ?? language)
    .filter((language) => language !== 'text');
}

/** Sets up TypeDoc's markdown-it parser for the manual. */
export function configureMarkdown(parser) {
  parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
  keepCodeInAnchors(parser);
  unescapeDecorators(parser);
  captionSamples(parser);
}

/** GitHub makes an anchor from the whole heading. TypeDoc reads only text tokens, and would leave the code out. */
function keepCodeInAnchors(parser) {
  parser.core.ruler.push('code-in-anchors', ({ tokens, Token }) => {
    const headings = tokens.filter((_, index) => tokens[index - 1]?.type === 'heading_open');
    for (const code of headings.flatMap(({ children }) => children).filter(({ type }) => type === 'code_inline')) {
      code.children = [Object.assign(new Token('text', '', 0), { content: code.content })];
    }
  });
}

/** A doc comment may put a semicolon before a decorator, so that editors do not read the decorator as a tag. */
function unescapeDecorators(parser) {
  parser.core.ruler.push('unescape-decorators', ({ tokens }) => {
    for (const fence of tokens.filter(({ type }) => type === 'fence')) {
      fence.content = fence.content.replace(/^( *);@/gm, '$1@');
    }
  });
}

/** Shows the `file=…` or `output` mark of a fence above its block. */
function captionSamples(parser) {
  const { fence } = parser.renderer.rules;
  parser.renderer.rules.fence = (tokens, index, ...rest) => {
    const [language, ...marks] = tokens[index].info.trim().split(/\s+/);
    tokens[index].info = ALIASES[language] ?? language;
    const block = fence(tokens, index, ...rest);
    const file = marks.find((mark) => mark.startsWith('file='))?.slice('file='.length);
    const caption = marks.includes('output') ? 'Output' : file;
    if (!caption) return block;
    return `<figure class="sample"><figcaption>${parser.utils.escapeHtml(caption)}</figcaption>${block}</figure>\n`;
  };
}
