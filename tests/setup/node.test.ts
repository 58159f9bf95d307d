import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeTree } from '../support/files.ts';
import { scratchFolder } from '../support/tools.ts';
import { shell } from './support.ts';

const nodeOf = (version) =>
  shell(
    `exec "${process.execPath}" --import 'data:text/javascript,Object.defineProperty(process.versions,"node",{value:"${version}"})'`,
  );

/** A package manager that says how it was called, and leaves a recent Node in `folder`. */
const installerTo = (name, folder) =>
  shell(`echo "${name} $*"; /bin/mkdir -p ${folder}; /bin/cp recent ${folder}/node`);

const micromamba = installerTo('micromamba', 'node_modules/.node/bin');
const npm = installerTo('npm', 'node_modules/.bin');

/** In a toy project with only stand-ins on PATH, so that no real package manager can be reached. */
function ensureNodeTwice(version, programs) {
  using folder = scratchFolder();
  const cwd = folder.path;
  cpSync('scripts/setup', join(cwd, 'scripts/setup'), { recursive: true });
  writeTree(cwd, { 'package.json': { type: 'module' }, recent: nodeOf('24.0.0') });
  writeTree(join(cwd, 'bin'), { node: nodeOf(version), ...programs });
  const script = `import { ensureNode } from './scripts/setup/node.js'; ensureNode(); ensureNode();`;
  return spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd,
    encoding: 'utf8',
    env: { PATH: join(cwd, 'bin') },
  });
}

test.each(['24.0.0', '26.1.0'])("the machine's own Node %s is left to do the work", (version) => {
  const result = ensureNodeTwice(version, { micromamba, npm });
  expect(result).toMatchObject({ status: 0, stdout: '', stderr: '' });
});

test.each([
  [
    'conda-forge alone',
    { micromamba, npm },
    /^micromamba .* --override-channels --channel conda-forge nodejs=24\n$/,
  ],
  ['npm, without micromamba', { npm }, /^npm install --no-save .* node@24\n$/],
  ['npm, when micromamba fails', { micromamba: shell('exit 1'), npm }, /^npm install .*\n$/],
])('on Node 20, a later one comes once from %s', (_, programs, calls) => {
  expect(ensureNodeTwice('20.20.2', programs)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(calls),
    stderr: expect.stringContaining('The build needs Node 24.'),
  });
});

test('when no source has it, the error says where to get it', () => {
  const { status, stderr } = ensureNodeTwice('22.1.0', { npm: shell('exit 1') });
  expect(status).toBe(1);
  expect(stderr).toContain('Install it from https://nodejs.org/');
});
