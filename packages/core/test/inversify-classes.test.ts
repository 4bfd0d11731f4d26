import { describe, expect, it } from '@jest/globals';
import { bean, Inject, Scope, token, Value } from '@mvc/core';
import * as version8 from 'inversify';
import * as version6 from 'inversify-6';
import * as version7 from 'inversify-7';
import { oneProblem, RecordingLogger, reportOf, started } from './contexts.js';

interface Weapon {
  readonly name: string;
}
const Weapon = token<Weapon>('Weapon');
const ARMOURY = [
  bean(Weapon, { name: 'sword', value: { name: 'sword' }, primary: true }),
  bean(Weapon, { name: 'bow', value: { name: 'bow' } }),
];

describe.each([
  ['6', version6 as unknown as typeof version8],
  ['7.0', version7 as unknown as typeof version8],
  ['8', version8],
])('with the decorators of inversify %s', (_, version) => {
  const {
    inject,
    injectable,
    LazyServiceIdentifier,
    multiInject,
    named,
    optional,
    postConstruct,
    preDestroy,
    unmanaged,
  } = version;

  @injectable()
  class Horse {}

  it("wires a class that has only inversify's decorators", async () => {
    @injectable()
    class Knight {
      @inject('bow') byName!: Weapon;
      readonly calls: string[] = [];

      constructor(
        readonly horse: Horse,
        @inject(Weapon) readonly main: Weapon,
        @inject(Weapon) @named('bow') readonly second: Weapon,
        @multiInject(Weapon) readonly all: Weapon[],
        @multiInject('bow') readonly allByName: Weapon[],
        @inject(new LazyServiceIdentifier(() => Horse)) readonly later: Horse,
        @inject(Symbol.for('Shield')) @optional() readonly shield: unknown,
        @unmanaged() readonly title: string = 'Sir',
      ) {}

      @postConstruct() mount(): void {
        this.calls.push('mount');
      }
      @preDestroy() dismount(): void {
        this.calls.push('dismount');
      }
    }
    const context = await started([Knight, Horse, ...ARMOURY]);
    const knight = context.getBean(Knight);
    const horse = context.getBean(Horse);
    await context.close();

    const [sword, bow] = [{ name: 'sword' }, { name: 'bow' }];
    expect({ ...knight }).toEqual({
      horse,
      main: sword,
      second: bow,
      all: [sword, bow],
      allByName: [bow],
      later: horse,
      shield: undefined,
      title: 'Sir',
      byName: bow,
      calls: ['mount', 'dismount'],
    });
  });

  it('explains an interface that has no @inject', async () => {
    @injectable()
    class Squire {
      constructor(readonly weapon: { name: string }) {}
    }
    expect(await reportOf([Squire])).toBe(
      oneProblem(
        'MVC_UNKNOWN_PARAMETER_TYPE  Squire(parameter 1) has no usable type.',
        'Fix        It is an interface, a union, or a class from `import type` or an import cycle. Name it: @Inject(Type).',
      ),
    );
  });

  it('reads them beside our own, on one constructor and on one parameter', async () => {
    @injectable()
    class Archer {
      constructor(
        @inject('bow') readonly weapon: Weapon,
        @Value('arrows') readonly arrows: number,
        @Inject(Weapon) @named('bow') readonly spare: Weapon,
      ) {}
    }
    const context = await started([Archer, ...ARMOURY], { properties: { arrows: 12 } });

    expect({ ...context.getBean(Archer) }).toEqual({ weapon: { name: 'bow' }, arrows: 12, spare: { name: 'bow' } });
  });

  it('narrows a list by its name, and asks by a string whatever the declared class', async () => {
    @injectable()
    class Rack {
      constructor(
        @multiInject(Weapon) @named('bow') readonly bows: Weapon[],
        @multiInject(Weapon) @named('axe') readonly axes: Weapon[],
        @inject(new LazyServiceIdentifier(() => 'sword')) readonly sword: Horse,
      ) {}
    }

    expect({ ...(await started([Rack, ...ARMOURY])).getBean(Rack) }).toEqual({
      bows: [{ name: 'bow' }],
      axes: [],
      sword: { name: 'sword' },
    });
  });
});

describe("the scope in inversify's @injectable", () => {
  async function isShared(type: new () => object, logger = new RecordingLogger()) {
    const context = await started([type], { logger });
    return context.getBean(type) === context.getBean(type);
  }

  it('applies, unless @Scope says otherwise', async () => {
    @version8.injectable('Transient')
    class Arrow {}
    @version8.injectable('Singleton')
    class Quiver {}
    @Scope('singleton')
    @version8.injectable('Transient')
    class Target {}

    expect([await isShared(Arrow), await isShared(Quiver), await isShared(Target)]).toEqual([false, true, true]);
  });

  it('is a warning when it is Request', async () => {
    @version8.injectable('Request')
    class Volley {}
    const logger = new RecordingLogger();

    expect([await isShared(Volley, logger), logger.lines]).toEqual([false, [expect.stringContaining('Request scope')]]);
  });
});
