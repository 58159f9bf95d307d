import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, scratchFolder } from './tools.ts';

const STRICT = ['-std=c99', '-pedantic', '-Wall', '-Wextra', '-Wshadow', '-Werror'];

/** Compiles `files` as strict C99, runs the program, and returns the numbers that it printed. */
export function runC(files: Record<string, string>, input = '') {
  using folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder.path, name), text);
  const sources = Object.keys(files).filter((name) => name.endsWith('.c'));
  run('cc', [...STRICT, ...sources, '-lm', '-o', 'program'], { cwd: folder.path });
  const words = run(join(folder.path, 'program'), [], { input }).trim().split(/\s+/);
  return words.filter((word) => /\d/.test(word)).map(Number);
}
