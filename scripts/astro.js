// Astro with its telemetry off, in any shell.
import { run } from './setup/run.js';

process.exitCode = run(['astro', ...process.argv.slice(2)]) ? 0 : 1;
