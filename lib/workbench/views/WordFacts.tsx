import type { JSX } from 'preact';
import type { Biquad } from '../../dsp/types.ts';
import { stabilityMargin } from '../../fixed/coefficients.ts';
import { formatName, widthOf } from '../../fixed/q-format.ts';
import { TOLERANCE_DB } from '../../fixed/word-lengths.ts';
import { counted, hertz, rounded } from '../../notebook/format.ts';
import { Pending } from '../../notebook/jobs/Pending.tsx';
import { form, neededBits, roundedFilter, roundingError, wordFormat } from '../rounding.ts';
import { filter, wordLength } from '../state.ts';

function Facts({ facts }: { facts: Record<string, string> }): JSX.Element {
  return (
    <dl class="facts">
      {Object.entries(facts).map(([name, text]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}

const margin = (sections: readonly Biquad[]): string =>
  rounded(Math.min(1, ...sections.map(stabilityMargin)));

function errorText(): string {
  const error = roundingError.shown.result;
  if (!error) return 'no steady response';
  if (error.errorDb < 1e-4) return 'under 0.0001 dB';
  return `${rounded(error.errorDb, 2)} dB at ${hertz(error.frequency, 3)}`;
}

export function RoundingFacts(): JSX.Element {
  const facts = {
    'Coefficient format': formatName(wordFormat.value),
    'Worst error': errorText(),
    'Stability margin': margin(roundedFilter.value.sections),
    'Margin before rounding': margin(filter.value.sections),
  };
  return (
    <Pending job={roundingError} label="Measuring">
      <h3>At {counted(wordLength.value, 'bit')}</h3>
      <Facts facts={facts} />
      <p class="note">The margin is how far the outermost pole lies inside the unit circle.</p>
    </Pending>
  );
}

export function NeededFacts(): JSX.Element {
  const needs = neededBits.shown.result;
  const more = (bits?: number): string => (bits === undefined ? '—' : `+${counted(bits, 'bit')}`);
  const facts = {
    Coefficients: needs
      ? `${counted(widthOf(needs.coefficient), 'bit')}, ${formatName(needs.coefficient)}`
      : 'no word is enough',
    'Signal headroom': more(needs?.signalHeadroomBits),
    'State headroom': form.value === 1 ? 'as for the signal' : more(needs?.stateHeadroomBits),
    'Extra fraction': more(needs?.extraFractionBits),
  };
  return (
    <Pending job={neededBits} label="Counting bits">
      <h3>The design needs</h3>
      <Facts facts={facts} />
      <p class="note">
        Enough for an error under {TOLERANCE_DB} dB and, on top of a sample’s own bits, for no
        overflow and for round-off under half a step.
      </p>
    </Pending>
  );
}
