import { Int } from '@mvc/core';
import { BindingResult, Field, mapOf, Validator } from '@mvc/web';
import { Money } from './converters.js';
import { echo } from './echo.js';
import { Color, Day } from './value-types.js';

abstract class Echoed {
  toJSON() {
    return echo(this);
  }
}

export class Address extends Echoed {
  @Field() city?: string;
  @Field(Int) zip?: number;
}

class Item extends Echoed {
  @Field() sku?: string;
  @Field(Int) qty?: number;
}

export class Profile extends Echoed {
  @Field() name?: string;
  @Field() role?: string = 'user';
  @Field(Int) age?: number;
  @Field() active?: boolean = true;
  @Field(Color) color?: string;
  @Field(Day) born?: string;
  @Field() price?: Money;
  @Field() address?: Address;
  @Field([String]) tags = ['new'];
  @Field([Item]) items: Item[] = [];
  @Field(mapOf(Int)) scores: Record<string, number | undefined> = {};

  override toJSON() {
    return { ...super.toJSON(), scores: echo(this.scores) };
  }
}

export class ProfileValidator extends Validator<Profile> {
  validate({ name, role, age, items }: Profile, errors: BindingResult) {
    if (!name?.trim()) errors.rejectValue('name', 'blank');
    if (age !== undefined && age < 18) errors.rejectValue('age', 'tooYoung');
    for (const [index, { qty }] of items.entries()) {
      if (qty !== undefined && qty < 1) errors.rejectValue(`items[${index}].qty`, 'tooFew');
    }
    if (name !== undefined && name === role) errors.reject('nameIsRole');
  }
}
