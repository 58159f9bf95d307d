import type { Biquad, Cascade } from '../dsp/types.ts';
import { responseError, type ResponseError } from '../fixed/coefficients.ts';
import type { Sweep } from '../fixed/sweep.ts';

type Input = { exact: Cascade; rounded: readonly Biquad[] };

/** How far rounding moves the response. Null if there is no response to compare. */
function* sweep({ exact, rounded }: Input): Sweep<ResponseError | null> {
  yield 0;
  const error = responseError(exact, rounded);
  return Number.isFinite(error.errorDb) ? error : null;
}

export default { name: 'rounding-error', sweep };
