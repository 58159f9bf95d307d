import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readOptions } from '../../lib/cli/options.ts';

const command = (...args) =>
  spawnSync(process.execPath, ['lib/cli/main.ts', ...args], { encoding: 'utf8' });

test('--version is the package’s', () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(command('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test('--help tells of the port', () => {
  expect(command('--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--port N'),
  });
});

test('an error is one line, with no stack', () => {
  expect(command('--port', 'http')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: 'biquad-notebook: --port must be a whole number from 0 to 65535, but is "http"\n',
  });
});

test.each([
  [[], 4321],
  [['--port', '8080'], 8080],
  [['--port=0'], 0],
  [['-p', '65535'], 65535],
])('%j means port %d', (args, port) => expect(readOptions(args).port).toBe(port));

test.each([['-1'], ['65536'], ['80.5'], ['0x50'], [''], []])(
  'the port %j is refused',
  (...port) => {
    expect(() => readOptions(['--port', ...port])).toThrow(/from 0 to 65535/);
  },
);

test.each(['--prot', '-x', '8080'])('the argument %s is refused by name', (argument) => {
  expect(() => readOptions([argument])).toThrow(`unknown argument "${argument}"`);
});
