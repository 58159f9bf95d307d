import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './run.js';

const SOURCES = [
  'chapters',
  'components',
  'lib',
  'public',
  'site',
  'astro.config.mjs',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'tsconfig.lib.json',
];
const OUTPUTS = ['dist/lib/index.js', 'dist/site/index.html'];
const STAMP = 'dist/stamp.txt';

/**
 * When anything at or under `path` last changed. A folder's own date tells of a deleted file.
 * @param {string} path
 * @returns {number}
 */
function lastChange(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  const children = stats?.isDirectory() ? readdirSync(path) : [];
  return Math.max(stats?.mtimeMs ?? 0, ...children.map((name) => lastChange(join(path, name))));
}

/** @type {(root: string, paths: string[]) => string} */
const datesOf = (root, paths) => paths.map((path) => lastChange(join(root, path))).join(' ');

/** @type {(root: string) => string} */
const inputsOf = (root) =>
  `${process.env.SITE_ORIGIN ?? ''}${process.env.BASE_PATH || '/'} ${datesOf(root, SOURCES)}`;

/**
 * Whether dist/ is the whole result of a build of these sources for this address.
 * @param {string} root
 * @returns {boolean}
 */
export function buildIsCurrent(root) {
  const stamp = join(root, STAMP);
  const wanted = `${inputsOf(root)}\n${datesOf(root, OUTPUTS)}`;
  return existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted;
}

/**
 * Builds the library and the site into an empty dist/.
 * @param {string} root
 * @param {import('node:child_process').StdioOptions} [stdio]
 * @returns {boolean} whether it succeeded
 */
export function build(root, stdio = 'inherit') {
  console.error('Building the library and the site.');
  // Read first, so that an edit made during the build is not taken as built.
  const inputs = inputsOf(root);
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  const built = ['build:lib', 'build:site'].every((script) =>
    run(['npm', 'run', '--silent', script], { cwd: root, stdio }),
  );
  if (built) writeFileSync(join(root, STAMP), `${inputs}\n${datesOf(root, OUTPUTS)}`);
  return built;
}
