import type { MessageArguments } from '../messages/message-format.js';
import { MessageSource } from '../messages/message-source.js';

/** Asks the context's own `messageSource` bean, then the parent's. It can be injected before that bean exists. */
export class ContextMessages extends MessageSource {
  own: MessageSource | undefined;
  parent: MessageSource | undefined;

  findMessage(code: string, args: MessageArguments | undefined, locale: string): string | undefined {
    return this.own?.findMessage(code, args, locale) ?? this.parent?.findMessage(code, args, locale);
  }

  override listCodes(): string[] | undefined {
    const lists = [this.own, this.parent].map((source) => (source ? source.listCodes?.() : []));
    return lists.every((codes) => codes !== undefined) ? lists.flat() : undefined;
  }

  override readsAgain(file: string): boolean {
    return [this.own, this.parent].some((source) => source?.readsAgain?.(file));
  }
}
