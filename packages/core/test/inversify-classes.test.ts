import { expect, it } from '@jest/globals';
import { bean, token } from '@mvc/core';
import {
  inject,
  injectable,
  LazyServiceIdentifier,
  multiInject,
  named,
  optional,
  postConstruct,
  preDestroy,
  unmanaged,
} from 'inversify';
import { oneProblem, reportOf, started } from './contexts.js';

interface Weapon {
  readonly name: string;
}
const Weapon = token<Weapon>('Weapon');
const ARMOURY = [
  bean(Weapon, { name: 'sword', value: { name: 'sword' }, primary: true }),
  bean(Weapon, { name: 'bow', value: { name: 'bow' } }),
];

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
