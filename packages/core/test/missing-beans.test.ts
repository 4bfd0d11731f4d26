import { describe, expect, it } from '@jest/globals';
import {
  ApplicationContext,
  Bean,
  bean,
  Component,
  Configuration,
  named,
  onProperty,
  Profile,
  property,
  type StartupError,
  token,
} from '@mvc/core';
import { oneProblem, reportOf, started } from './contexts.js';
import { errorOf, rejectionOf } from './outcome.js';

class MailSender {
  send(): void {}
}

@Component()
class Reminders {
  constructor(readonly sender: MailSender) {}
}

const missingSender = (fix: string, searched = 'root'): string =>
  oneProblem(
    'MVC_NO_SUCH_BEAN  No bean of type MailSender.',
    'Needed by  Reminders(parameter 1)',
    `Searched   ${searched}`,
    `Fix        ${fix}`,
  );

describe('a missing bean is explained', () => {
  it('when there is none', async () => {
    expect(await reportOf([Reminders])).toBe(missingSender('Add a bean of this type to "root" or an ancestor.'));
  });

  it('when a profile switched it off', async () => {
    expect(await reportOf([Reminders, bean(MailSender, { profile: 'prod' })])).toBe(
      missingSender('"mailSender" has this type, but its profile "prod" is not active.'),
    );
  });

  it('when a condition switched it off', async () => {
    expect(await reportOf([Reminders, bean(MailSender, { conditions: [onProperty('mail.on')] })])).toBe(
      missingSender('"mailSender" has this type, but it exists only when the property mail.on is set and not false.'),
    );
  });

  it('when its configuration is switched off', async () => {
    @Configuration()
    @Profile('prod')
    class Mail {
      @Bean() smtp(): MailSender {
        return new MailSender();
      }
    }
    expect(await reportOf([Reminders, Mail])).toBe(
      missingSender('"smtp" has this type, but Mail is switched off: its profile "prod" is not active.'),
    );
  });

  it('when it lives in a child', async () => {
    const root = new ApplicationContext({ id: 'root', beans: [Reminders] });
    const child = new ApplicationContext({ id: 'web', parent: root, beans: [MailSender] });

    expect((await rejectionOf(root.refresh())).message).toBe(
      missingSender(
        `"mailSender" has this type, but lives in the child context "${child.id}". Move it to a context that both can see.`,
      ),
    );
  });

  it('when it lives in a sibling', async () => {
    const parent = await started([], { id: 'top' });
    await using sibling = await started([MailSender], { id: 'api', parent });

    expect(await reportOf([Reminders], { parent })).toBe(
      missingSender(
        `"mailSender" has this type, but lives in the sibling context "${sibling.id}". Move it to a context that both can see.`,
        'root, top',
      ),
    );
  });

  it('when the parent has not been refreshed', async () => {
    const parent = new ApplicationContext({ id: 'top', beans: [MailSender] });

    expect(await reportOf([Reminders], { parent })).toBe(
      missingSender('The context "top" has no beans yet. Refresh it before its children.', 'root, top'),
    );
  });

  it('when a nearer bean has taken its name', async () => {
    const parent = await started([MailSender], { id: 'top' });

    expect(await reportOf([Reminders, bean('mailSender', { value: 1 })], { parent })).toBe(
      missingSender('"mailSender" has this type in top, but a nearer bean has its name. Rename one.', 'root, top'),
    );
  });

  it('when a class only implements the type', async () => {
    class Smtp implements MailSender {
      send(): void {}
    }
    expect(await reportOf([Reminders, Smtp])).toBe(
      missingSender(
        'Add a bean of this type to "root" or an ancestor. If "smtp" is meant to be one, have it extend or provide MailSender.',
      ),
    );
  });

  it('when the type exists twice', async () => {
    expect(await reportOf([Reminders, bean(token<number>('MailSender'), { value: 1 })])).toBe(
      missingSender('"mailSender" has another type that is also called MailSender. Is it defined or loaded twice?'),
    );
  });

  it('when an async @Bean method hides its type', async () => {
    @Configuration()
    class Mail {
      @Bean() async smtp(): Promise<MailSender> {
        return new MailSender();
      }
    }
    expect(await reportOf([Reminders, Mail])).toBe(
      missingSender('If Mail.smtp makes it, say so: @Bean(MailSender). Its return type is not known.'),
    );
  });

  it('when its name is misspelled', async () => {
    expect(await reportOf([MailSender, bean(Reminders, { inject: [named('mailSendr')] })])).toBe(
      oneProblem(
        'MVC_NO_SUCH_BEAN  No bean named "mailSendr".',
        'Needed by  Reminders(parameter 1)',
        'Searched   root',
        'Fix        Did you mean "mailSender"?',
      ),
    );
  });

  it('when it is looked up', async () => {
    const context = await started([]);

    expect(errorOf(() => context.getBean('clock')).message).toBe(
      'No bean named "clock".\n   Searched   root\n   Fix        Add a bean of this name to "root" or an ancestor.',
    );
  });

  it('when the type that is looked up is undefined', async () => {
    const context = await started([]);

    expect(errorOf(() => context.getBean(undefined as never)).message).toBe(
      'No bean can be found by undefined.\n   Fix        Pass a class, a token or a name. Look for files that import each other.',
    );
  });
});

describe('one failed refresh', () => {
  it('reports every problem with its path, before any bean exists', async () => {
    const created: string[] = [];
    @Component()
    class Desk {
      constructor(readonly reminders: Reminders) {}
    }
    const beans = [
      bean('first', { factory: () => created.push('first') }),
      Desk,
      bean(Reminders, { lazy: true }),
      bean('pool', { factory: (size: number) => size, inject: [property('pool.size', Number)], scope: 'prototype' }),
    ];

    expect(await reportOf(beans, { properties: { pool: { size: 'ten' } } }))
      .toBe(`Context "root" cannot start: 2 problems.

1) MVC_NO_SUCH_BEAN  No bean of type MailSender.
   Needed by  Desk(parameter 1) -> Reminders(parameter 1)
   Searched   root
   Fix        Add a bean of this type to "root" or an ancestor.

2) MVC_BAD_PROPERTY  The property pool.size is not valid. Expected a number.
   Needed by  pool(parameter 1)
   Source     properties of "root"
   Fix        Correct pool.size in properties of "root".`);
    expect(created).toEqual([]);
  });

  it('prints the first 50 problems and keeps them all', async () => {
    const beans = Array.from({ length: 60 }, (_, index) => bean(`r${index}`, { class: Reminders }));

    const error = (await rejectionOf(started(beans))) as StartupError;

    expect(error.problems).toHaveLength(60);
    expect(error.message).toMatch(/\n50\) [^]*\n\n… and 10 more\.$/);
  });
});
