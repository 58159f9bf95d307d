// `readFilter` on a tenth of its limits, and on nearly all of them: 256 sections and 1 MB.
import { readFilter, writeFilter } from '../../lib/index.ts';
import { compare } from './compare.ts';
import { timed, type Contender } from './race.ts';
import type { Row } from './row.ts';
import { SECTIONS } from './workload.ts';

const sampleRate = 48_000;

// The collector's share grows with the heap. Work that grew with the square would show as 100.
const LINEAR = 20;

function table(format: 'apo' | 'minidsp' | 'sos' | 'json', tenths: number): string {
  const sections = Array.from({ length: 25 * tenths }, (_, k) => SECTIONS[k % SECTIONS.length]);
  return writeFilter({ sections, sampleRate }, format);
}

const padding = (text: string, tenths: number): string =>
  text.repeat((90_000 * tenths) / text.length);

const FILES: Record<string, (tenths: number) => string> = {
  apo: (tenths) => table('apo', tenths),
  minidsp: (tenths) => table('minidsp', tenths),
  sos: (tenths) => table('sos', tenths),
  json: (tenths) => table('json', tenths),
  comments: (tenths) => padding('# Measured in the front row\n', tenths) + table('sos', tenths),
  'one long line': (tenths) => `b0 = 1,${padding(' ', tenths)}b1 = 2, b2 = 1, a1 = 0, a2 = 0.5`,
};

const reading = (text: string): Contender => timed(() => readFilter(text, { sampleRate }));

export async function measure(): Promise<Row[]> {
  const rows = [];
  for (const [name, file] of Object.entries(FILES)) {
    const work = `Ten times the file, ${name}: time`;
    rows.push(await compare(work, reading(file(1)), reading(file(10)), LINEAR));
  }
  return rows;
}
