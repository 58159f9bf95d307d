import type { JSX } from 'preact';
import { isRaw, shareGain } from '../edits.ts';
import { design } from '../state.ts';

export function ShareGain(): JSX.Element | null {
  if (design.value.bands.filter(isRaw).length < 2) return null;
  return (
    <div class="row">
      <button type="button" onClick={shareGain}>
        Share the gain
      </button>
      <p class="note">
        SciPy puts all the gain in one section, whose b’s can be too small to store. This spreads it
        over the bands of coefficients, and keeps the curve.
      </p>
    </div>
  );
}
