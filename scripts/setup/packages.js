import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureNode } from './node.js';
import { NPM_FLAGS, ROOT, run, stop } from './run.js';

/** @param {string} path */
function readJson(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}

/**
 * Whether node_modules holds what the lock file lists. Versions are compared, not dates, because
 * switching branches renews the lock file's date without changing it.
 * @param {string} root
 * @returns {boolean}
 */
export function packagesAreCurrent(root) {
  // npm writes this last, so an interrupted install lacks it.
  if (!existsSync(join(root, 'node_modules', '.package-lock.json'))) return false;
  /** @type {Record<string, { version: string, optional?: boolean }>} */
  const locked = readJson(join(root, 'package-lock.json')).packages;
  return Object.entries(locked).every(
    ([folder, { version, optional }]) =>
      folder === '' ||
      optional ||
      readJson(join(root, folder, 'package.json'))?.version === version,
  );
}

/** @param {import('node:child_process').StdioOptions} [stdio] */
export function installPackages(stdio = 'inherit') {
  console.error('Installing the npm packages. This takes a minute or two, once.');
  if (!run(['npm', 'ci', ...NPM_FLAGS], { stdio, env: { BIQUAD_SKIP_PREPARE: '1' } })) {
    stop('The npm packages could not be installed. To try again, run:\n\n  npm ci');
  }
}

export function ensurePackages() {
  if (!packagesAreCurrent(ROOT)) installPackages();
  ensureNode();
}
