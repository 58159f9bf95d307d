import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findPython } from '../../scripts/setup/find.js';

/** Runs a program and returns what it printed. Throws, with its output, if it fails. */
export function run(
  command: string,
  args: string[],
  options: { cwd?: string; input?: string } = {},
) {
  return execFileSync(command, args, {
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 29,
    ...options,
  });
}

/** Runs a Python that has SciPy. */
export function runPython(args: string[], options: { cwd?: string; input?: string } = {}) {
  const python = findPython();
  if (!python) throw new Error('No Python with SciPy was found. `npm test` installs one.');
  return run(python, args, options);
}

/** An empty folder that goes away with `using`. */
export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'biquad-'));
  return { path, [Symbol.dispose]: () => rmSync(path, { recursive: true, force: true }) };
}
