// One line for each failed test, so that the last lines of a long log say what went wrong.
import { stripVTControlCharacters } from 'node:util';

/**
 * @typedef {{ title: string, ok: boolean, tests: { results: { errors: { message: string }[] }[] }[] }} Spec
 * @typedef {{ title: string, specs: Spec[], suites?: Suite[] }} Suite
 * @typedef {{ fullName: string, status: string, failureMessages: string[] }} Assertion
 */

/**
 * @param {string} name
 * @param {string[]} messages
 */
function describe(name, messages) {
  const causes = messages.map((message) => stripVTControlCharacters(message).split('\n')[0]);
  return `${name}: ${causes.join('; ')}`;
}

/**
 * @param {{ testResults: { assertionResults: Assertion[] }[] }} report
 * @returns {string[]}
 */
export function vitestFailures({ testResults }) {
  return testResults
    .flatMap(({ assertionResults }) => assertionResults)
    .filter(({ status }) => status === 'failed')
    .map(({ fullName, failureMessages }) => describe(fullName, failureMessages));
}

/** @param {Spec} spec */
function messagesOf({ tests }) {
  const errors = tests.flatMap(({ results }) => results).flatMap(({ errors }) => errors);
  return errors.map(({ message }) => message);
}

/**
 * @param {{ suites?: Suite[] }} report
 * @returns {string[]}
 */
export function playwrightFailures({ suites = [] }) {
  return suites.flatMap((suite) =>
    [
      ...suite.specs.filter(({ ok }) => !ok).map((spec) => describe(spec.title, messagesOf(spec))),
      ...playwrightFailures(suite),
    ].map((line) => `${suite.title} › ${line}`),
  );
}
