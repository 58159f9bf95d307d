// npm runs this before it packs the project, and after `npm install`, which is how an install
// from a git URL gets built. `npm start` and `npm test` do their own build, and skip this one.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build, buildIsCurrent } from './setup/build.js';
import { installPackages } from './setup/packages.js';
import { ROOT, stop } from './setup/run.js';

// The standard output of `npm pack` is the name of its file, and scripts depend on that.
/** @type {import('node:child_process').StdioOptions} */
const TO_STDERR = ['ignore', 2, 2];

if (!process.env.BIQUAD_SKIP_PREPARE && !buildIsCurrent(ROOT)) {
  if (!existsSync(join(ROOT, 'node_modules', 'astro'))) installPackages(TO_STDERR);
  if (!build(ROOT, TO_STDERR)) stop('The build failed: see the messages above.');
}
