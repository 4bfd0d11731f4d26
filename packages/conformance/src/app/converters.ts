import { Component, Converter } from '@mvc/core';
import { Field, HttpMessageConverter } from '@mvc/web';

export class Table {
  @Field([[String]]) rows: string[][];

  constructor(rows: string[][] = []) {
    this.rows = rows;
  }
}

@Component()
export class CsvConverter extends HttpMessageConverter {
  readonly mediaTypes = ['text/csv'];

  override canRead(type: unknown) {
    return type === Table;
  }

  override read(body: Buffer) {
    return new Table(
      body
        .toString()
        .split(/\r?\n/)
        .filter(Boolean)
        .map((line) => line.split(',')),
    );
  }

  override canWrite(value: unknown) {
    return value instanceof Table;
  }

  override write({ rows }: Table) {
    return rows.map((cells) => `${cells.join(',')}\n`).join('');
  }
}

export class Money {
  constructor(
    readonly amount: number,
    readonly currency: string,
  ) {}
}

@Component()
export class MoneyConverter extends Converter<Money> {
  readonly type = Money;

  convert(text: string) {
    const [, amount, currency] = /^(\d+) ([A-Z]{3})$/.exec(text) ?? [];
    return currency ? new Money(Number(amount), currency) : undefined;
  }
}
