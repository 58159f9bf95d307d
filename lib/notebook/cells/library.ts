// The names that a cell can use without importing them. Readers' saved code relies on each one,
// so add what a chapter teaches, and never rename or remove.
export * from '../../index.ts';
export {
  add,
  angleOf,
  complex,
  conjugate,
  distance,
  divide,
  fromPolar,
  multiply,
  radiusOf,
  subtract,
} from '../../dsp/complex.ts';
export { partialFractions } from '../../dsp/partial-fractions.ts';
export { convolve } from '../../dsp/polynomial.ts';
export { gainDbAt } from '../../dsp/response.ts';
export { biquadRoots, conjugatePair } from '../../dsp/roots.ts';
export { peakOf, rmsOf, sine, whiteNoise } from '../../dsp/signals.ts';
export { isStable } from '../../dsp/stability.ts';
export { impulseResponse, stepResponse } from '../../dsp/time-response.ts';
export { fromDecibels, toAngle, toDecibels, toFrequency } from '../../dsp/units.ts';
export { quantizeBiquad } from '../../fixed/coefficients.ts';
export { l1Norm } from '../../fixed/norms.ts';
export { createFixedSection } from '../../fixed/section.ts';
