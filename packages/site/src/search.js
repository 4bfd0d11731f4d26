import { Comment, DocumentReflection, ReflectionKind, Slugger } from 'typedoc';

/** A word of the manual's text should rank above a member that only has the word in its name. */
const MANUAL_BOOST = 4;

/** A search result that leads to one heading of a page. */
export class Section extends DocumentReflection {
  relevanceBoost = MANUAL_BOOST;

  constructor(heading, page, anchor, text) {
    // A result shows its parent's name first, which would only repeat the title of a page.
    super(heading, heading === page.name ? page.project : page, [{ kind: 'text', text }], {});
    this.page = page;
    this.anchor = anchor;
  }
}

/** Fills the search index with the sections of the manual, and with the API. */
export function prepareIndex(event, project) {
  const api = event.searchResults.filter(isWorthFinding);
  const sections = [
    ...sectionsOf(project, project.readme),
    ...project.documents.flatMap((page) => sectionsOf(page, page.content)),
  ];
  event.searchResults = [...sections, ...api];
}

/** An inherited member is found where it is declared. The constructor of a type such as `Class` has no anchor. */
function isWorthFinding(reflection) {
  const isTypeConstructor =
    reflection.kindOf(ReflectionKind.Constructor) && !reflection.parent.kindOf(ReflectionKind.ClassOrInterface);
  return reflection.isDeclaration() && !reflection.inheritedFrom && !isTypeConstructor;
}

function sectionsOf(page, content) {
  const slugger = new Slugger({ lowercase: true });
  const sections = [];
  let fence;
  for (const line of Comment.combineDisplayParts(content).split('\n')) {
    const ticks = /^ *(`{3,})/.exec(line)?.[1];
    if (ticks && (!fence || ticks === fence)) fence = fence ? undefined : ticks;
    const heading =
      !fence &&
      /^#+ (.+)/
        .exec(line)?.[1]
        .replace(/\[([^\]]+)\]\(.*?\)/g, '$1')
        .replaceAll('`', '');
    if (heading) sections.push({ heading, anchor: slugger.slug(heading), lines: [] });
    else sections.at(-1)?.lines.push(line);
  }
  return sections.map(({ heading, anchor, lines }) => {
    const text = lines.join('\n').replace(/\]\(.*?\)/g, '');
    return new Section(heading, page, anchor, text);
  });
}
