/** @typedef {{ passed: number, failed: number, skipped: number }} Tally */

/** @type {Tally} */
export const NOTHING = { passed: 0, failed: 0, skipped: 0 };

/**
 * @param {{ testResults: { status: string, assertionResults: { status: string }[] }[] }} report
 * @returns {Tally}
 */
export function tallyVitest({ testResults }) {
  const files = testResults.map(({ status, assertionResults: tests }) => {
    const passed = tests.filter((test) => test.status === 'passed').length;
    const failed = tests.filter((test) => test.status === 'failed').length;
    const tally = { passed, failed, skipped: tests.length - passed - failed };
    return withOutcome(tally, status !== 'failed');
  });
  return total(files);
}

/**
 * @param {{ stats: Record<string, number>, errors: unknown[] }} report
 * @returns {Tally}
 */
export function tallyPlaywright({ stats, errors }) {
  const failed = stats.unexpected + stats.flaky + errors.length;
  return { passed: stats.expected, failed, skipped: stats.skipped };
}

/**
 * A step or a file that failed with no failed test to show for it counts as one failure.
 * @param {Tally} tally
 * @param {boolean} succeeded
 * @returns {Tally}
 */
export function withOutcome(tally, succeeded) {
  return succeeded ? tally : { ...tally, failed: Math.max(tally.failed, 1) };
}

/**
 * @param {Tally[]} tallies
 * @returns {Tally}
 */
export function total(tallies) {
  /** @param {keyof Tally} key */
  const sum = (key) => tallies.reduce((count, tally) => count + tally[key], 0);
  return { passed: sum('passed'), failed: sum('failed'), skipped: sum('skipped') };
}

/**
 * @param {Tally} tally
 * @returns {string}
 */
export function summarize({ passed, failed, skipped }) {
  return `${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`;
}
