import { Int, Uuid, Value } from '@mvc/core';
import {
  CookieValue,
  GetMapping,
  MatrixVariable,
  PathVariable,
  RequestAttribute,
  RequestHeader,
  RequestMapping,
  RequestParam,
  RestController,
} from '@mvc/web';
import { echo } from './echo.js';
import { Color, Day, maybe } from './value-types.js';

@RestController('/a')
export class Arguments {
  @RequestMapping('/required')
  required(@RequestParam('name') name: string, @RequestParam('user_id', Int) userId: number) {
    return { name, userId };
  }

  @RequestMapping('/optional')
  optional(
    @RequestParam('s', maybe(String)) s?: string,
    @RequestParam('i', maybe(Int)) i?: number,
    @RequestParam('n', maybe(Number)) n?: number,
    @RequestParam('b', maybe(Boolean)) b?: boolean,
    @RequestParam('e', maybe(Color)) e?: string,
    @RequestParam('d', maybe(Day)) d?: string,
    @RequestParam('u', maybe(Uuid)) u?: string,
  ) {
    return echo({ s, i, n, b, e, d, u });
  }

  @RequestMapping('/defaults')
  defaults(
    @RequestParam('s', { default: 'guest' }) s: string,
    @RequestParam('i', { type: Int, default: '10' }) i: number,
    @RequestParam('b', { default: 'true' }) b: boolean,
    @RequestParam('list', { type: [Int], default: '1,2' }) list: number[],
  ) {
    return { s, i, b, list };
  }

  @RequestMapping('/arrays')
  arrays(
    @RequestParam('s', maybe([String])) s?: string[],
    @RequestParam('i', maybe([Int])) i?: number[],
    @RequestParam('e', maybe([Color])) e?: string[],
  ) {
    return echo({ s, i, e });
  }

  @RequestMapping('/maps')
  maps(@RequestParam() map: object, @RequestParam([String]) multi: object) {
    return { map, multi };
  }

  @GetMapping(['/path/{i}', '/path/{i}/{e}/{d}'])
  path(
    @PathVariable('i', Int) i: number,
    @PathVariable() all: object,
    @PathVariable('e', maybe(Color)) e?: string,
    @PathVariable('d', maybe(Day)) day?: string,
  ) {
    return echo({ i, e, day, all });
  }

  @GetMapping(['/path-list/{ids}', '/path-list'])
  pathList(@PathVariable('ids', [Int]) ids: number[]) {
    return { ids };
  }

  @GetMapping('/matrix/{owner}/pets/{pet}')
  matrix(
    @PathVariable('owner') owner: string,
    @PathVariable('pet') pet: string,
    @MatrixVariable('q', { ...maybe(Int), pathVar: 'owner' }) ownerQ: number | undefined,
    @MatrixVariable('q', { type: Int, default: 1, pathVar: 'pet' }) petQ: number,
    @MatrixVariable('colors', maybe([String])) colors: string[] | undefined,
    @MatrixVariable([String]) all: object,
    @MatrixVariable({ type: [String], pathVar: 'pet' }) ofPet: object,
  ) {
    return echo({ owner, pet, ownerQ, petQ, colors, all, ofPet });
  }

  @GetMapping('/matrix-required/{id}')
  matrixRequired(@MatrixVariable('q', Int) q: number) {
    return { q };
  }

  @GetMapping('/headers')
  headers(
    @RequestHeader('X-Name') name: string,
    @RequestHeader('X-Count', { type: Int, default: 1 }) count: number,
    @RequestHeader() all: object,
    @RequestHeader('X-Tags', maybe([String])) tags?: string[],
  ) {
    const extra = Object.fromEntries(Object.entries(all).filter(([header]) => header.startsWith('x-extra')));
    return echo({ name, count, tags, extra });
  }

  @GetMapping('/cookies')
  cookies(@CookieValue('theme') theme: string, @CookieValue('visits', { type: Int, default: 0 }) visits: number) {
    return { theme, visits };
  }

  @GetMapping('/context')
  context(
    @RequestAttribute('filters') filters: string[],
    @RequestAttribute('absent', maybe(String)) absent: string | undefined,
    @Value('${app.name}') name: string,
    @Value('${app.size}', Int) size: number,
    @Value('${app.other:fallback}') other: string,
  ) {
    return echo({ filters, absent, name, size, other });
  }

  @GetMapping('/attribute-missing')
  attributeMissing(@RequestAttribute('absent') absent: string) {
    return { absent };
  }
}
