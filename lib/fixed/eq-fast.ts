// Exact rounding of 66-bit sums without BigInt. A sum in doubles is blurred, but by far less than a
// step, so it rounds the right way unless it is close to a half. Then 32-bit integers decide: they
// wrap, which loses the top of the sum, but they give its fraction exactly.
import type { Biquad } from '../dsp/types.ts';
import { driveEq, MAX_SAMPLE, MIN_SAMPLE } from './eq-driver.ts';
import type { EqModel, Kernel, StartOptions } from './eq-driver.ts';
import { eqFormats, type EqPlan } from './eq-plan.ts';
import { widthOf } from './q-format.ts';

// Adding and then subtracting this leaves the nearest whole number.
const ROUNDER = 1.5 * 2 ** 52;
const FRACTION_STEP = 2 ** -32;
const CHUNK = 1024;

const scratch = new Float64Array(CHUNK);

function productBits({ wordLengths }: EqPlan): number {
  const { signal, state } = eqFormats(wordLengths);
  return Math.max(widthOf(signal), widthOf(state)) + wordLengths.coefficient.integerBits;
}

/** Past 50 bits above the binary point, the blur could reach half a step. */
export function fitsFastModel(plan: EqPlan): boolean {
  const { coefficient, extraFractionBits } = plan.wordLengths;
  return productBits(plan) <= 50 && coefficient.fractionBits <= 32 && extraFractionBits >= 0;
}

/** The fraction of coefficient × word, exactly, in steps of 2⁻³². */
function fractionOf(coefficient: number, word: number): number {
  return Math.imul(coefficient * 2 ** 32, word);
}

/** Read as signed, a fraction runs from −½ up to ½, so taking it away rounds halves up. */
function withoutFraction(sum: number, fraction: number): number {
  return sum - (fraction | 0) * FRACTION_STEP + ROUNDER - ROUNDER;
}

/** One band over the first `count` words of `scratch`. */
function runBand({ b0, b1, b2, a1, a2 }: Biquad, memory: Float64Array, count: number): void {
  let w1 = memory[0];
  let w2 = memory[1];
  const wLimit = memory[2];
  const yLimit = memory[3];
  const nearHalf = memory[4];
  for (let n = 0; n < count; n++) {
    const wSum = scratch[n] - a2 * w2 - a1 * w1;
    let w = wSum + ROUNDER - ROUNDER;
    if (Math.abs(wSum - w) >= nearHalf) {
      w = withoutFraction(wSum, -fractionOf(a1, w1) - fractionOf(a2, w2));
    }
    if (Math.abs(w) >= wLimit) w = w < 0 ? -wLimit : wLimit - 1;

    const ySum = b0 * w + b1 * w1 + b2 * w2;
    let y = ySum + ROUNDER - ROUNDER;
    if (Math.abs(ySum - y) >= nearHalf) {
      y = withoutFraction(ySum, fractionOf(b0, w) + fractionOf(b1, w1) + fractionOf(b2, w2));
    }
    if (Math.abs(y) >= yLimit) y = y < 0 ? -yLimit : yLimit - 1;

    scratch[n] = y;
    w2 = w1;
    w1 = w;
  }
  memory[0] = w1;
  memory[1] = w2;
}

function load(input: Int32Array, at: number, count: number, scale: number): void {
  for (let n = 0; n < count; n++) scratch[n] = input[at + n] * scale;
}

function unload(output: Int32Array, at: number, count: number, scale: number): void {
  const step = 1 / scale;
  for (let n = 0; n < count; n++) {
    const sample = Math.floor(scratch[n] * step + 0.5);
    output[at + n] = sample > MAX_SAMPLE ? MAX_SAMPLE : sample < MIN_SAMPLE ? MIN_SAMPLE : sample;
  }
}

/** Bit for bit the reference model, for a plan that `fitsFastModel`. */
export function createFastEq(plan: EqPlan, options: StartOptions = {}): EqModel {
  const { signal, state } = eqFormats(plan.wordLengths);
  const limits = [state, signal].map((format) => 2 ** (widthOf(format) - 1));
  // Three products and two additions, each off by at most 2⁻⁵³ of its size.
  const blur = 2 ** (productBits(plan) - 52);
  const scale = 2 ** plan.wordLengths.extraFractionBits;
  const channels = (['left', 'right'] as const).map((side) => ({
    side,
    memories: plan.coefficients.map(() => Float64Array.of(0, 0, ...limits, 0.5 - blur)),
  }));

  const kernel: Kernel<Int32Array> = (input, output, start, end, codes) => {
    for (const { side, memories } of channels) {
      for (let at = start; at < end; at += CHUNK) {
        const count = Math.min(CHUNK, end - at);
        load(input[side], at, count, scale);
        for (let band = 0; band < memories.length; band++) {
          runBand(plan.coefficients[band][codes[band]], memories[band], count);
        }
        unload(output[side], at, count, scale);
      }
    }
  };
  return driveEq(kernel, Int32Array, options);
}
