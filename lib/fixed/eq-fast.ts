// Exact sums of 66-bit products without BigInt. Doubles give a sum's top bits, but blur its
// fraction. 32-bit integers wrap, so they lose the top bits, but give the fraction exactly. Take
// that fraction from the blurred sum, and what is left is so near a whole number that it can only
// be one: the correctly rounded sum.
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

/** With products under 2⁴⁸, the six roundings in a sum blur it by at most 11/32 of a step. */
export function fitsFastModel({ wordLengths }: EqPlan): boolean {
  const { coefficient, extraFractionBits } = wordLengths;
  const { signal, state } = eqFormats(wordLengths);
  const widest = Math.max(widthOf(signal), widthOf(state));
  const productBits = widest + coefficient.integerBits;
  return productBits <= 50 && coefficient.fractionBits <= 32 && extraFractionBits >= 0;
}

/** The fraction of a coefficient, in steps of 2⁻³². */
function fractionOf(coefficient: number): number {
  return (coefficient * 2 ** 32) | 0;
}

/** One band over the first `count` words of `scratch`. `memory` is w1, w2, and the limits of w and y. */
function runBand({ b0, b1, b2, a1, a2 }: Biquad, memory: Float64Array, count: number): void {
  const b0Low = fractionOf(b0);
  const b1Low = fractionOf(b1);
  const b2Low = fractionOf(b2);
  const a1Low = fractionOf(a1);
  const a2Low = fractionOf(a2);
  const wLimit = memory[2];
  const yLimit = memory[3];
  let w1 = memory[0];
  let w2 = memory[1];
  let w1Low = w1 | 0;
  let w2Low = w2 | 0;
  for (let n = 0; n < count; n++) {
    // Read as signed, the fraction runs from −½ up to ½, so taking it away rounds halves up.
    const wFraction = (-Math.imul(a2Low, w2Low) - Math.imul(a1Low, w1Low)) | 0;
    let w = scratch[n] - a2 * w2 - a1 * w1 - wFraction * FRACTION_STEP + ROUNDER - ROUNDER;
    if (Math.abs(w) >= wLimit) w = w < 0 ? -wLimit : wLimit - 1;
    const wLow = w | 0;

    const yFraction =
      (Math.imul(b0Low, wLow) + Math.imul(b1Low, w1Low) + Math.imul(b2Low, w2Low)) | 0;
    let y = b0 * w + b1 * w1 + b2 * w2 - yFraction * FRACTION_STEP + ROUNDER - ROUNDER;
    if (Math.abs(y) >= yLimit) y = y < 0 ? -yLimit : yLimit - 1;
    scratch[n] = y;

    w2 = w1;
    w1 = w;
    w2Low = w1Low;
    w1Low = wLow;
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
  const scale = 2 ** plan.wordLengths.extraFractionBits;
  const channels = (['left', 'right'] as const).map((side) => ({
    side,
    memories: plan.coefficients.map(() => Float64Array.of(0, 0, ...limits)),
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
