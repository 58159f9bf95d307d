// Astro and Vitest need a later Node than many machines have. A `node` in node_modules/.bin comes
// first on the PATH of every npm script, so one is put there.
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { onPath } from './find.js';
import { NPM_FLAGS, ROOT, run, stop } from './run.js';

/** @import { StdioOptions } from 'node:child_process' */

const MAJOR = 24;

function nodeIsRecent() {
  const script = `process.exitCode=Number(parseInt(process.versions.node)<${MAJOR})`;
  // On the standard input, where no shell has to quote it.
  return run(['node'], { input: script, stdio: ['pipe', 'ignore', 'ignore'] });
}

/** @param {StdioOptions} stdio */
function fromCondaForge(stdio) {
  if (process.platform === 'win32' || onPath('micromamba').length === 0) return;
  console.error(`The build needs Node ${MAJOR}. Fetching conda-forge's into node_modules.`);
  const prefix = join(ROOT, 'node_modules', '.node');
  const source = ['--override-channels', '--channel', 'conda-forge', `nodejs=${MAJOR}`];
  if (
    !run(['micromamba', 'create', '--yes', '--quiet', '--prefix', prefix, ...source], { stdio })
  ) {
    return;
  }
  const bin = join(ROOT, 'node_modules', '.bin');
  mkdirSync(bin, { recursive: true });
  rmSync(join(bin, 'node'), { force: true });
  symlinkSync('../.node/bin/node', join(bin, 'node'));
}

/** @param {StdioOptions} stdio */
function fromNpm(stdio) {
  console.error(
    `The build needs Node ${MAJOR}. Fetching the npm package "node" into node_modules.`,
  );
  run(['npm', 'install', '--no-save', ...NPM_FLAGS, `node@${MAJOR}`], { stdio });
}

/**
 * Gives npm scripts a Node that is recent enough. The npm package is the last resort, because it is
 * a third party's copy.
 * @param {StdioOptions} [stdio]
 */
export function ensureNode(stdio = 'inherit') {
  if (nodeIsRecent()) return;
  for (const install of [fromCondaForge, fromNpm]) {
    install(stdio);
    if (nodeIsRecent()) return;
  }
  stop(`Node ${MAJOR} could not be fetched. Install it from https://nodejs.org/, and try again.`);
}
