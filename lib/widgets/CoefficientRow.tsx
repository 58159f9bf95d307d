import type { JSX } from 'preact';
import type { Biquad } from '../dsp/types.ts';
import { fixed } from '../notebook/format.ts';

const NAMES = ['b0', 'b1', 'b2', 'a1', 'a2'] as const;

const toneOf = (name: string): string => (name.startsWith('b') ? 'zero' : 'pole');

type Props = { biquad: Biquad; headings?: readonly string[] };

/** The five coefficients side by side. */
export function CoefficientRow({ biquad, headings = NAMES }: Props): JSX.Element {
  return (
    <table class="numbers">
      <tbody>
        <tr>
          {NAMES.map((name, k) => (
            <th scope="col" class={toneOf(name)}>
              {headings[k]}
            </th>
          ))}
        </tr>
        <tr>
          {NAMES.map((name) => (
            <td>{fixed(biquad[name], Math.abs(biquad[name]) < 100 ? 4 : 0)}</td>
          ))}
        </tr>
      </tbody>
    </table>
  );
}
