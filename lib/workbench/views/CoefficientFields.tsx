import type { JSX } from 'preact';
import { COEFFICIENT_NAMES } from '../../dsp/arguments.ts';
import type { Biquad } from '../../dsp/types.ts';
import { notify } from '../../notebook/page/notices.ts';
import { parseNumber } from '../../notebook/parse-number.ts';
import { adjustBand } from '../edits.ts';
import { including } from '../ranges.ts';
import { design } from '../state.ts';
import { TextField } from './TextField.tsx';

// Under 1,000, so that a comma is always a decimal mark.
const RANGE = { min: -999, max: 999, step: 1 };

/** Plain text, because every digit of a coefficient counts. */
export function CoefficientFields({ index }: { index: number }): JSX.Element {
  function field(name: keyof Biquad): JSX.Element {
    const value = (): number => (design.value.bands[index] as Biquad)[name];
    function set(text: string): void {
      try {
        const range = including({ ...RANGE, label: `coefficient ${name}` }, value());
        adjustBand(index, { [name]: parseNumber(range, text) });
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        notify('edit', `${error.message} It stays at ${value()}.`);
      }
    }
    return (
      <label key={`${index} ${name}`} class={name.startsWith('b') ? 'zero' : 'pole'}>
        {name} <TextField label={name} get={() => String(value())} set={set} />
      </label>
    );
  }
  return (
    <div class="coefficient-fields">
      {COEFFICIENT_NAMES.map(field)}
      <span class="muted">Feedback is subtracted.</span>
    </div>
  );
}
