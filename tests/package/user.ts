import { exec, spawn } from 'node:child_process';
import { delimiter } from 'node:path';
import { promisify } from 'node:util';

/** The environment of the user's own shell: without the project's Node, or what npm has added. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_|VITEST|NODE_ENV$|BASE_(PATH|URL)$|(DEV|PROD|MODE|SSR|TEST)$)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

/** Runs a shell line, and returns its standard output. */
export async function asUser(cwd, line) {
  try {
    return (await promisify(exec)(line, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** Runs a shell line until it prints the site's address. It is stopped with `using`. */
export function serveAsUser(cwd, line) {
  // In a group of its own, so that npm and all that it started can be stopped together.
  const child = spawn(line, { cwd, env, shell: true, detached: true });
  const stop = () => void process.kill(-child.pid);
  let output = '';
  return new Promise((resolve, reject) => {
    const read = (data) => {
      output += data;
      const url = /is at (http\S+)\n/.exec(output)?.[1];
      if (url) resolve({ url, output, [Symbol.dispose]: stop });
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('close', () => reject(new Error(`${line} ended early:\n${output}`)));
  });
}
