import { describe, expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import {
  type ExceptionMappingOptions,
  GetMapping,
  PathVariable,
  ResponseStatusException,
  RestController,
  SimpleMappingExceptionResolver,
} from '@mvc/web';
import { EchoViews } from '../handlers/apps.js';
import { serveBeans } from './serve.js';

class Overdue extends RangeError {}

const ERRORS: Record<string, unknown> = {
  overdue: new Overdue(),
  range: new RangeError(),
  type: new TypeError(),
  status: new ResponseStatusException(409),
  text: 'thrown text',
};

@RestController()
class Failing {
  @GetMapping('/{name}')
  fail(@PathVariable('name') name: string) {
    throw ERRORS[name];
  }
}

async function outcomes(options: ExceptionMappingOptions, ...names: string[]) {
  const resolver = bean(SimpleMappingExceptionResolver, { value: new SimpleMappingExceptionResolver(options) });
  const { send } = await serveBeans([Failing, EchoViews, resolver]);
  const responses = await Promise.all(names.map((name) => send(`/${name}`)));
  return responses.map(({ status, text }) => {
    const { view = 'no view', model = {} } = JSON.parse(text);
    return [status, view, ...Object.keys(model).filter((key) => key !== 'name')].join(' ');
  });
}

describe('SimpleMappingExceptionResolver', () => {
  const exceptionMappings = [
    [Error, 'any'],
    [RangeError, 'range'],
  ] as const;

  it('renders the view of the nearest class, with its status', async () => {
    const options = { exceptionMappings, statusCodes: { range: 422 }, defaultStatusCode: 500 };

    expect(await outcomes(options, 'overdue', 'type', 'text')).toEqual([
      '422 range exception',
      '500 any exception',
      '500 no view',
    ]);
  });

  it('has a default view, and leaves out exactly the excluded classes', async () => {
    const options = { defaultErrorView: 'sorry', excludedExceptions: [RangeError], exceptionAttribute: 'cause' };

    expect(await outcomes(options, 'text', 'overdue', 'range')).toEqual([
      '200 sorry cause',
      '200 sorry cause',
      '500 no view',
    ]);
  });

  it('comes after the standard resolvers, unless its order is lower', async () => {
    const options = { exceptionMappings, exceptionAttribute: false } as const;

    expect(await outcomes(options, 'status')).toEqual(['409 no view']);
    expect(await outcomes({ ...options, order: -1 }, 'status')).toEqual(['200 any']);
  });

  it.each([[{ exceptionMappings: { RangeError: 'range' } }], [{ statusCodes: { range: 42 } }]])(
    'refuses %j',
    (options) => {
      expect(() => new SimpleMappingExceptionResolver(options as never)).toThrow(
        expect.objectContaining({ code: 'MVC_BAD_SETTING' }),
      );
    },
  );
});
