import { spawnSync } from 'node:child_process';
import { expect, it } from '@jest/globals';

/** The lines that Node prints, with the built packages. */
function node(args: string[], zone = 'UTC'): string[] {
  const { stdout, stderr } = spawnSync(process.execPath, ['--no-warnings', ...args], {
    cwd: new URL('../fixtures/no-metadata', import.meta.url),
    env: { PATH: process.env.PATH, TZ: zone },
    encoding: 'utf8',
  });
  return (stdout + stderr).trimEnd().split('\n');
}

it('resolves every kind of argument under tsx', () => {
  expect(node(['--import=tsx', 'explicit.ts'])).toEqual([
    '[7,true,"2026-01-31T00:00:00.000Z",{"day":"2026-01-31"},[1,2],0.5,"none",null,14,"en"]',
    '["/types",200,[],true,false,{},{},false,null]',
    '[{"year":1815},"named",{"year":1815}]',
    '[{"year":"1815"},{"year":1815},"{\\"year\\":\\"1815\\"}"]',
    '[{"year":1815},13]',
  ]);
});

it("gives a resolver of the app's own the class that @Arg names", () => {
  expect(node(['--import=tsx', 'own-resolver.ts'])).toEqual(['{"by":"year"}']);
});

it('names each type that tsx left out', () => {
  expect(node(['--import=tsx', 'implicit.ts'])).toEqual([
    'Context "site" cannot start: 3 problems.',
    '',
    '1) MVC_UNKNOWN_PARAMETER_TYPE  Books.show(parameter 1) has no usable type.',
    "   Fix        Name it: @PathVariable('id', Type), where Type is String, Int, Number, Boolean or a schema.",
    '',
    '2) MVC_UNKNOWN_PARAMETER_TYPE  Books.show(parameter 2) has no usable type.',
    "   Fix        Name it: @RequestParam('name', Type), @RequestBody() or @Arg(Model), or list the method's args.",
    '',
    '3) MVC_UNKNOWN_PARAMETER_TYPE  Book.year has no usable type.',
    '   Fix        Name it: @Field(Int), @Field([Item]) or @Field(() => Item).',
  ]);
});

it.each(['Pacific/Kiritimati', 'America/Los_Angeles'])(
  'runs as plain JavaScript, and reads the same date in %s',
  (zone) => {
    expect(node(['plain.cjs'], zone)).toEqual(['[7,{"year":1815},"POST","2026-01-31T23:30:00.000Z"]']);
  },
);
