import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { REPOSITORY } from '../../packaging/src/workspace.js';

export const HOME = 'README.md';

const FENCE = /^( *)(`{3,}).*\n[^]*?^\1\2 *$/gm;
const LINK = /(?<!!)\[([^[\]]+)\]\(([^)#\s]+)(?:#[^)\s]*)?\)/g;

/** Every Markdown page of the site. A `path` starts at the repository's root. */
export function readPages() {
  const paths = [
    HOME,
    'CHANGELOG.md',
    ...readdirSync(join(REPOSITORY, 'docs'), { recursive: true }).map((name) => `docs/${name.replaceAll(sep, '/')}`),
    ...readdirSync(join(REPOSITORY, 'packages')).map((name) => `packages/${name}/README.md`),
  ].filter((path) => path.endsWith('.md') && existsSync(join(REPOSITORY, path)));

  return paths.sort().map((path) => {
    const markdown = readFileSync(join(REPOSITORY, path), 'utf8');
    const title = /^# (.+)/m.exec(markdown)?.[1].replaceAll('`', '') ?? path;
    return { path, title, markdown: withoutSourceLinks(markdown, path, paths) };
  });
}

/** The site has no source files, so a link to one becomes its path. A link to nothing stays, and is reported. */
function withoutSourceLinks(markdown, page, pages) {
  const fences = [...markdown.matchAll(FENCE)];
  return markdown.replace(LINK, (link, text, href, offset) => {
    const isInFence = fences.some(({ 0: fence, index }) => offset > index && offset < index + fence.length);
    const target = posix.join(posix.dirname(page), href);
    if (isInFence || pages.includes(target) || !existsSync(join(REPOSITORY, target))) return link;
    return target.endsWith(text.replaceAll('`', '')) ? `\`${target}\`` : `${text} (\`${target}\`)`;
  });
}

/**
 * The pages of the menu, by topic. The rows of the README's "Manual" table come first, in their order.
 * A page that the table lacks goes under a topic that its folder decides.
 */
export function topicsOf(pages) {
  const unplaced = new Map(pages.filter(({ path }) => path !== HOME).map((page) => [page.path, page]));
  const topics = new Map();
  const place = (topic, path) => {
    if (!unplaced.has(path)) return;
    topics.set(topic, [...(topics.get(topic) ?? []), unplaced.get(path)]);
    unplaced.delete(path);
  };

  const { markdown } = pages.find(({ path }) => path === HOME);
  const manual = markdown.split(/^## /m).find((section) => section.startsWith('Manual')) ?? '';
  for (const [row, topic] of manual.matchAll(/^\|([^|]+)\|.*/gm)) {
    for (const [, , path] of row.matchAll(LINK)) place(topic.replace(LINK, '$1').trim(), path);
  }
  for (const path of [...unplaced.keys()]) place(defaultTopic(path), path);
  return topics;
}

function defaultTopic(path) {
  if (path.startsWith('docs/guides/')) return 'Guides';
  if (path.startsWith('packages/')) return 'Packages';
  return path.startsWith('docs/') ? 'More' : 'This repository';
}
