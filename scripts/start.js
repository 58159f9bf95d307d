// `npm start`: installs and builds what is missing, then runs the package's command.
import { build, buildIsCurrent } from './setup/build.js';
import { ensurePackages } from './setup/packages.js';
import { ROOT, stop } from './setup/run.js';

ensurePackages();
if (!buildIsCurrent(ROOT) && !build(ROOT)) stop('The build failed: see the messages above.');

// In this process, so that the command reads the arguments of `npm start -- --port N`.
await import(new URL('../dist/lib/cli/main.js', import.meta.url).href);
