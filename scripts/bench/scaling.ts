// How the cost grows with the work.
import { createFilter, type Biquad } from '../../lib/index.ts';
import { compare } from './compare.ts';
import { heapBytes, race, timed, type Contender } from './race.ts';
import { judge, type Row } from './row.ts';
import { createEqualizer, NOISE, NOISE_24_BIT, SECTIONS } from './workload.ts';

// "About ten times", with room for the larger job falling out of a cache.
const TENFOLD = 13;

function filtering(sections: Biquad[], input: Float64Array): Contender {
  const filter = createFilter(sections);
  const output = new Float64Array(input.length);
  return timed(() => filter.process(input, output));
}

function equalizing(input: Int32Array): Contender {
  const equalizer = createEqualizer();
  return timed(() => equalizer.process(input, input));
}

/** The smallest thing that can be allocated takes 12 bytes, so under 1 means none a sample. */
async function allocation(work: string, contender: Contender): Promise<Row> {
  const { bytes } = await race({ bytes: () => heapBytes(contender) }, 10);
  return judge(work, bytes / NOISE.length, { max: 1, unit: ' B' }, `${bytes} B for 10 s`);
}

export async function measure(): Promise<Row[]> {
  const tenth = NOISE.length / 10;
  const second = NOISE.subarray(0, tenth);
  const thirty = Array.from({ length: 10 }, () => SECTIONS).flat();
  const impulse = new Float64Array(NOISE.length).fill(1, 0, 1);
  const whole = filtering(SECTIONS, NOISE);
  const short = filtering(SECTIONS, second);
  const bitTrue = equalizing(NOISE_24_BIT);
  const shortBitTrue = equalizing(NOISE_24_BIT.subarray(0, tenth));
  return [
    await compare('Ten times the samples: time', short, whole, TENFOLD),
    await compare('The same, bit-true', shortBitTrue, bitTrue, TENFOLD),
    await compare('Ten times the sections: time', short, filtering(thirty, second), TENFOLD),
    await compare('A decaying tail: time against noise', whole, filtering(SECTIONS, impulse), 1.2),
    await allocation('Heap taken for each sample', whole),
    await allocation('The same, bit-true', bitTrue),
  ];
}
