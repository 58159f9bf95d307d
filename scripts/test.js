// `npm test`: installs what is missing, runs every check, and adds up the results.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from './setup/build.js';
import { playwrightFailures, vitestFailures } from './setup/failures.js';
import { ensurePackages } from './setup/packages.js';
import { ROOT, run } from './setup/run.js';
import {
  NOTHING,
  summarize,
  tallyPlaywright,
  tallyVitest,
  total,
  withOutcome,
} from './setup/tally.js';
import { ensureTools } from './setup/tools.js';

/** @import { Tally } from './setup/tally.js' */

ensureTools();
ensurePackages();

// The tests are of a fresh build at the root, whatever this shell was last used for.
delete process.env.BASE_PATH;
delete process.env.SITE_ORIGIN;
delete process.env.SITE_URL;

/** @type {Map<string, Tally>} */
const results = new Map();
/** @type {string[]} */
const failures = [];

/**
 * @param {string} name
 * @param {() => boolean} action
 */
function check(name, action) {
  console.log(`\n── ${name}`);
  const succeeded = action();
  results.set(name, withOutcome(NOTHING, succeeded));
  return succeeded;
}

/**
 * @template Counts, Causes
 * @param {string} name
 * @param {(reportFile: string) => boolean} action runs the tests and writes a JSON report
 * @param {(report: Counts) => Tally} count
 * @param {(report: Causes) => string[]} explain
 */
function suite(name, action, count, explain) {
  const folder = mkdtempSync(join(tmpdir(), 'biquad-report-'));
  const file = join(folder, 'report.json');
  const succeeded = check(name, () => action(file) && existsSync(file));
  if (existsSync(file)) {
    const report = JSON.parse(readFileSync(file, 'utf8'));
    results.set(name, withOutcome(count(report), succeeded));
    failures.push(...explain(report));
  }
  rmSync(folder, { recursive: true });
}

/** @param {string} script */
const npmRun = (script) => ['npm', 'run', '--silent', script, '--'];

check('lint', () => run(npmRun('lint')));
check('types', () => run(npmRun('typecheck')));
const built = check('build', () => build(ROOT));

for (const project of ['unit', 'hdl', 'package']) {
  const flags = ['--maxWorkers=100%', '--reporter=default', '--reporter=json'];
  suite(
    `${project} tests`,
    (file) => run([...npmRun(`test:${project}`), ...flags, `--outputFile.json=${file}`]),
    tallyVitest,
    vitestFailures,
  );
}
if (built) {
  const command = [...npmRun('test:browser'), '--reporter=list,json'];
  suite(
    'browser tests',
    (file) => run(command, { env: { PLAYWRIGHT_JSON_OUTPUT_FILE: file } }),
    tallyPlaywright,
    playwrightFailures,
  );
}

console.log('\n── summary');
for (const [name, { passed, failed }] of results) {
  const tests = passed > 0 ? ` (${passed} good, ${failed} bad)` : '';
  console.log(`${failed > 0 ? 'FAIL' : 'ok  '} ${name}${tests}`);
}
for (const failure of failures) console.log(`  ${failure}`);
if (!built) console.log('The browser tests did not run, because the build failed.');

const sum = total([...results.values()]);
console.log(`\n${summarize(sum)}`);
process.exitCode = sum.failed > 0 ? 1 : 0;
