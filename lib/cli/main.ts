#!/usr/bin/env node
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { readOptions, USAGE } from './options.ts';
import { serveSite } from './serve.ts';

// By the package's own name, so that this file runs from lib/ and from dist/lib/ alike.
const require = createRequire(import.meta.url);
const manifest = require.resolve('biquad-notebook/package.json');

try {
  const { help, version, port } = readOptions(process.argv.slice(2));
  if (help) {
    console.log(USAGE);
  } else if (version) {
    console.log((require(manifest) as { version: string }).version);
  } else {
    const { url } = await serveSite(join(dirname(manifest), 'dist', 'site'), port);
    console.log(`Biquad Notebook is at ${url}\nPress Ctrl+C to stop.`);
  }
} catch (error) {
  console.error(`biquad-notebook: ${(error as Error).message}`);
  process.exitCode = 1;
}
