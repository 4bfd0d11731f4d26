import { Catalogue } from './catalogue.js';
import { configure } from './configure.js';
import { BookApi, Pages } from './controllers.js';

export default configure([Catalogue], [BookApi, Pages]);
