// Astro with its telemetry off, in any shell.
import { ensureNode } from './setup/node.js';
import { run } from './setup/run.js';

ensureNode();
process.exitCode = run(['astro', ...process.argv.slice(2)]) ? 0 : 1;
