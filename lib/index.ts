// The public library. Whatever is exported here keeps working in every later release.
export { butterworth, type ButterworthOptions } from './dsp/butterworth.ts';
export { designBiquad, type BiquadOptions, type BiquadType } from './dsp/cookbook.ts';
export { createFilter, type Filter } from './dsp/filter.ts';
export { normalize } from './dsp/normalize.ts';
export { frequencyResponse } from './dsp/response.ts';
export { biquadFromRoots } from './dsp/roots.ts';
export type { Biquad, Complex } from './dsp/types.ts';
export type { ReadFormat } from './formats/read-formats.ts';
export { readFilter, type ReadOptions, type ReadResult } from './formats/read.ts';
export type { WriteFormat } from './formats/write-formats.ts';
export { writeFilter } from './formats/write.ts';
export type { EqDesign } from './fixed/eq-design.ts';
export type { EqModel } from './fixed/eq-driver.ts';
export { createEqModel } from './fixed/eq-model.ts';
