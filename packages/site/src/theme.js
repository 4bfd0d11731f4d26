import { DefaultTheme, KindRouter, ReflectionKind } from 'typedoc';
import { Section } from './search.js';

/** Gives a page the address of its Markdown file, so that a new title breaks no bookmark. */
export class SiteRouter extends KindRouter {
  getIdealBaseName(reflection) {
    return reflection.isDocument()
      ? reflection.frontmatter.path.replace(/\.md$/, '')
      : super.getIdealBaseName(reflection);
  }

  getFullUrl(target) {
    if (!(target instanceof Section)) return super.getFullUrl(target);
    return `${target.page.isProject() ? 'index.html' : super.getFullUrl(target.page)}#${target.anchor}`;
  }
}

/** TypeDoc's own theme, with a menu of the manual's topics and then the API. */
export function themeWithMenu(topics) {
  return class extends DefaultTheme {
    buildNavigation(project) {
      const item = ({ path, title }) => ({
        text: title,
        path: this.router.getFullUrl(project.documents.find(({ frontmatter }) => frontmatter.path === path)),
        kind: ReflectionKind.Document,
      });
      const modules = super
        .buildNavigation(project)
        .flatMap(({ children }) => children)
        .filter(({ kind }) => kind === ReflectionKind.Module);
      return [
        ...[...topics].map(([text, pages]) => ({ text, children: pages.map(item) })),
        { text: 'API reference', children: modules },
      ];
    }
  };
}
