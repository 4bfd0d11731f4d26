import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { inflateSync } from 'node:zlib';
import { parse } from 'parse5';

const ORIGIN = 'https://site.invalid';

/** Finds the links of the pages, the menu and the search index that lead nowhere. It follows no link to other sites. */
export function brokenLinks(folder) {
  const files = readdirSync(folder, { recursive: true })
    .filter((file) => statSync(join(folder, file)).isFile())
    .map((file) => file.replaceAll(sep, '/'));
  const contents = new Map(files.map((file) => [file, file.endsWith('.html') ? readPage(join(folder, file)) : {}]));

  const check = (source, base, links) =>
    [...new Set(links)].flatMap((link) => {
      // The site need not be at the root of its host, so a link may not climb out of its folder.
      const { origin, pathname, hash } = new URL(link, `${ORIGIN}/site/${base}`);
      if (origin !== ORIGIN) return [];
      const path = decodeURIComponent(pathname).replace(/\/$/, '/index.html');
      const target = path.startsWith('/site/') && contents.get(path.slice('/site/'.length));
      if (!target) return [`${source}: the link "${link}" leads to no file.`];
      const hasAnchor = !hash || !target.ids || target.ids.has(decodeURIComponent(hash.slice(1)));
      return hasAnchor ? [] : [`${source}: the link "${link}" leads to no anchor.`];
    });

  const searchLinks = readData(folder, 'search').rows.map(({ url }) => url);
  return [
    ...[...contents].flatMap(([file, { links = [] }]) => check(file, file, links)),
    ...check('The menu', '', menuLinks(readData(folder, 'navigation'))),
    ...check('The search index', '', searchLinks),
  ];
}

function readPage(file) {
  const page = { ids: new Set(), links: [] };
  const visit = ({ attrs = [], childNodes = [] }) => {
    for (const { name, value } of attrs) {
      if (name === 'id') page.ids.add(value);
      else if (name === 'href' || name === 'src') page.links.push(value);
    }
    childNodes.forEach(visit);
  };
  visit(parse(readFileSync(file, 'utf8')));
  return page;
}

/** TypeDoc stores the menu and the search index as scripts, each with one string of compressed JSON. */
function readData(folder, name) {
  const [, base64] = readFileSync(join(folder, 'assets', `${name}.js`), 'utf8').split('"');
  return JSON.parse(inflateSync(Buffer.from(base64, 'base64')));
}

function menuLinks(items) {
  return items.flatMap(({ path = [], children = [] }) => [path, menuLinks(children)].flat());
}
