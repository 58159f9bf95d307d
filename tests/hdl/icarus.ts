import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../support/tools.ts';
import { rtlFiles } from './verilate.ts';
import { unpackPlan } from './zips.ts';

/** Runs a bench from `benches/` on the download. Rows of numbers go in and come out; x is NaN. */
export function runBench(name: string, script: number[][] = []) {
  using folder = unpackPlan();
  const cwd = folder.path;
  writeFileSync(join(cwd, 'script.txt'), script.map((row) => `${row.join(' ')}\n`).join(''));
  const bench = join(import.meta.dirname, `benches/${name}.v`);
  const chips = ['tb/pcm1808.v', 'tb/pcm5102a.v', 'tb/mcp3008.v'];
  run('iverilog', ['-g2005', '-s', name, '-o', 'bench', bench, ...chips, ...rtlFiles(cwd)], {
    cwd,
  });
  const lines = run('vvp', ['-N', 'bench'], { cwd }).split('\n');
  return lines
    .filter((line) => /^[-\dx ]+$/i.test(line))
    .map((line) => line.split(' ').map(Number));
}
