// `npm run build`: the library to dist/lib and the site to dist/site.
import { build } from './setup/build.js';
import { ensurePackages } from './setup/packages.js';
import { ROOT } from './setup/run.js';

ensurePackages();
process.exitCode = build(ROOT) ? 0 : 1;
