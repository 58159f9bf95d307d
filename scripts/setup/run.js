// All of scripts/setup runs before anything is installed: plain JavaScript, Node 20, no packages.
import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** These undo settings that an outer npm command or the user's own may pass down. */
export const NPM_FLAGS = ['--include=dev', '--no-ignore-scripts', '--no-dry-run', '--no-global'];

/**
 * Runs a program in the project's folder, with the project's own Node and tools first on PATH.
 * @param {string[]} words the program and its arguments
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {boolean} whether it succeeded
 */
export function run([program, ...args], options = {}) {
  const PATH = [join(ROOT, 'node_modules', '.bin'), process.env.PATH].join(delimiter);
  const { status, error } = spawnSync(program, args, {
    cwd: ROOT,
    stdio: 'inherit',
    // There, npm and the programs that it installs are batch files.
    shell: process.platform === 'win32',
    ...options,
    env: { ...process.env, PATH, ASTRO_TELEMETRY_DISABLED: '1', ...options.env },
  });
  if (error) console.error(`${program} could not be started: ${error.message}`);
  return status === 0;
}

/**
 * @param {string} reason
 * @returns {never}
 */
export function stop(reason) {
  console.error(`\n${reason}`);
  process.exit(1);
}
