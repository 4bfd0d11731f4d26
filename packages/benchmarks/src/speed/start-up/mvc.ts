import { GetMapping, PathVariable, RestController, startWebApp } from '@mvc/web';
import { announce } from '../announce.js';
import { named, SECTIONS } from './sections.js';

const beans = SECTIONS.map((section) => {
  @RestController(`/section${section}`)
  class Section {
    @GetMapping({ path: '/items/{id}', args: [PathVariable('id')] })
    show(id: string): object {
      return { section, id };
    }
  }
  return named(Section, `Section${section}`);
});

announce((await startWebApp({ server: { port: 0 }, servlets: [{ name: 'app', beans }] })).url);
