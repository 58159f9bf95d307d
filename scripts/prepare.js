// npm runs this before it packs the project, and after `npm install`, which is how an install
// from a git URL gets built. `npm start` and `npm test` do their own build, and skip this one.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, buildIsCurrent } from './setup/build.js';
import { ensureNode } from './setup/node.js';
import { installPackages } from './setup/packages.js';
import { ROOT, stop } from './setup/run.js';

// The standard output of `npm pack` is the name of its file, and scripts depend on that.
/** @type {import('node:child_process').StdioOptions} */
const TO_STDERR = ['ignore', 2, 2];

// Left alone, npm would report success, and leave a link to a temporary clone that it then deletes.
const { npm_config_global: isGlobal, npm_config_install_links: copies } = process.env;
if (isGlobal === 'true' && copies !== 'true' && basename(ROOT).startsWith('git-clone')) {
  stop('To install globally from a git URL, run:\n\n  npm install -g --install-links <the URL>');
}

if (!process.env.BIQUAD_SKIP_PREPARE) {
  if (!existsSync(join(ROOT, 'node_modules', 'astro'))) installPackages(TO_STDERR);
  ensureNode(TO_STDERR);
  if (!buildIsCurrent(ROOT) && !build(ROOT, TO_STDERR)) {
    stop('The build failed: see the messages above.');
  }
}
