import { unzipSync } from 'fflate';
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { scratchFolder } from '../support/tools.ts';

/** A zip unpacked into a folder that goes away with `using`. */
export function unpack(zip: Uint8Array) {
  const folder = scratchFolder();
  for (const [name, contents] of Object.entries(unzipSync(zip))) {
    mkdirSync(dirname(join(folder.path, name)), { recursive: true });
    writeFileSync(join(folder.path, name), contents);
  }
  function make(...args: string[]) {
    const result = spawnSync('make', args, { cwd: folder.path, encoding: 'utf8' });
    if (result.error) throw result.error;
    return { status: result.status, output: result.stdout + result.stderr };
  }
  return { ...folder, make };
}

/** Does what a reader does: unpacks the zip and runs `make sim`. Status 0 and "PASS" is a pass. */
export function makeSim(zip: Uint8Array) {
  using folder = unpack(zip);
  return folder.make('sim');
}
