import { describe, expect, it } from '@jest/globals';
import * as v from 'valibot';
import { z } from 'zod';
import { errorOf } from '../../test/outcome.js';
import { ConversionService } from './conversion-service.js';
import { Int, oneOf, Uuid } from './text-types.js';
import type { ValueType } from './value-type.js';

enum Level {
  Low,
  High,
}

class Isbn {
  constructor(readonly digits: string) {}
}

const service = new ConversionService();

describe('converting text', () => {
  it.each<[string | string[], ValueType, unknown]>([
    [' a ', String, ' a '],
    [['a', 'b'], String, 'a,b'],
    [' 12 ', Int, 12],
    ['', Int, undefined],
    ['1.5e3', Number, 1500],
    ['9007199254740993', BigInt, 9007199254740993n],
    ['FALSE', Boolean, false],
    ['on', Boolean, true],
    ['2026-01-31', Date, new Date(Date.UTC(2026, 0, 31))],
    ['2026-01-31T10:00', Date, new Date(Date.UTC(2026, 0, 31, 10))],
    ['2026-01-31T10:00+02:00', Date, new Date(Date.UTC(2026, 0, 31, 8))],
    ['ABCDEF00-0000-0000-0000-000000000000', Uuid, 'abcdef00-0000-0000-0000-000000000000'],
    ['High', oneOf(Level), Level.High],
    ['0', oneOf(Level), Level.Low],
    ['a', [String], ['a']],
    ['1, 2', [Int], [1, 2]],
    [['a,b', 'c'], [String], ['a,b', 'c']],
    ['7', z.number().min(1), 7],
    ['7', v.number(), 7],
    ['1,2', v.array(v.number()), [1, 2]],
    ['2026-01-31', z.date(), new Date(Date.UTC(2026, 0, 31))],
  ])('reads %j (case %#)', (text, type, value) => {
    expect(service.convert(text, type)).toEqual(value);
  });

  it.each<[string, ValueType, string]>([
    ['abc', Number, 'a number'],
    ['Infinity', Number, 'a number'],
    ['0x10', Number, 'a number'],
    ['1,5', Number, 'a number'],
    ['9007199254740993', Number, 'a number'],
    ['9007199254740993', Int, 'a whole number'],
    ['1.5', Int, 'a whole number'],
    ['maybe', Boolean, 'true or false'],
    ['2026-02-30', Date, 'a date such as 2026-01-31'],
    ['01/02/2026', Date, 'a date such as 2026-01-31'],
    ['c', oneOf(['a', 'b']), 'one of a, b'],
  ])('refuses %j (case %#)', (text, type, expected) => {
    expect(errorOf(() => service.convert(text, type))).toMatchObject({
      code: 'MVC_CONVERSION',
      message: `Expected ${expected}.`,
    });
  });

  it("leaves the text out of a schema's message", () => {
    expect(errorOf(() => service.convert('hunter2', v.pipe(v.string(), v.email()))).message).toBe(
      'Invalid email: Received "…"',
    );
  });

  it("uses a parent's converters, and never a child's", () => {
    const parent = new ConversionService().addConverter(Isbn, (text) => new Isbn(text));
    new ConversionService(service).addConverter(Isbn, (text) => new Isbn(text));

    expect(new ConversionService(parent).convert('123', Isbn)).toEqual(new Isbn('123'));
    expect(errorOf(() => service.convert('123', Isbn)).message).toBe('There is no converter for Isbn.');
  });
});
