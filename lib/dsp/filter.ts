import { refuse, requireSections } from './arguments.ts';
import { runOne, runThree, SLOTS } from './kernels.ts';
import type { Biquad, Samples } from './types.ts';

export type Filter = {
  /** Filters the next block into `output`, which may be `input`, or into a new array. */
  process<Block extends Samples>(input: Block): Block;
  process<Block extends Samples>(input: Samples, output: Block): Block;
  /** Forgets all past samples. */
  reset(): void;
};

// Small enough to stay in the processor's first cache between sections.
const CHUNK = 1024;

// A decaying tail would end in denormal numbers, which processors handle many times more slowly.
const NEGLIGIBLE = 1e-200;

// Doubles between sections, whatever the caller's arrays hold. Empty between calls, so shared.
const scratch = new Float64Array(CHUNK);

function requireSamples(name: string, block: Samples): void {
  if (!(block instanceof Float32Array || block instanceof Float64Array)) {
    refuse(name, 'a Float32Array or a Float64Array', Array.isArray(block) ? 'an Array' : block);
  }
}

/** Sections in series, in Transposed Direct Form II. Keeps its state: make one for each channel. */
export function createFilter(sections: readonly Biquad[]): Filter {
  requireSections(sections);
  const atRest = sections.flatMap(({ b0, b1, b2, a1, a2 }) => [b0, b1, b2, a1, a2, 0, 0]);
  const table = Float64Array.from(atRest);
  // Counted across calls, so that the output does not depend on how the input was split.
  let untilFlush = CHUNK;

  function flush(): void {
    for (let end = SLOTS; end <= table.length; end += SLOTS) {
      if (Math.abs(table[end - 2]) + Math.abs(table[end - 1]) < NEGLIGIBLE) {
        table[end - 2] = table[end - 1] = 0;
      }
    }
    untilFlush = CHUNK;
  }

  function process(input: Samples, output?: Samples): Samples {
    requireSamples('input', input);
    output ??= new (input instanceof Float32Array ? Float32Array : Float64Array)(input.length);
    requireSamples('output', output);
    if (output.length !== input.length) {
      refuse('output.length', `${input.length}, the length of input`, output.length);
    }
    for (let start = 0; start < input.length;) {
      const count = Math.min(untilFlush, input.length - start);
      scratch.set(input.subarray(start, start + count));
      let at = 0;
      for (; at + 3 * SLOTS <= table.length; at += 3 * SLOTS) runThree(table, at, scratch, count);
      for (; at < table.length; at += SLOTS) runOne(table, at, scratch, count);
      output.set(scratch.subarray(0, count), start);
      start += count;
      untilFlush -= count;
      if (untilFlush === 0) flush();
    }
    return output;
  }

  function reset(): void {
    table.set(atRest);
    untilFlush = CHUNK;
  }

  return { process, reset };
}
