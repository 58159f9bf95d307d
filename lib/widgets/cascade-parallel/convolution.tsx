import type { JSX } from 'preact';
import { toTransfer } from '../../dsp/transfer.ts';
import { model as m } from '../../models/cascade-parallel.ts';
import { asFactor, fixed } from '../../notebook/format.ts';

const POWERS = ['1', 'z⁻¹', 'z⁻²', 'z⁻³', 'z⁻⁴'];
const LENGTH = 3;

const digits = (value: number): string => fixed(value, 3);

function loop(): {
  p: number[];
  q: number[];
  j: number;
  k: number;
  isDone(j: number, k: number): boolean;
} {
  const [p, q] = m.series.map((section) => toTransfer(section).a);
  const isDone = (j: number, k: number): boolean => k >= 0 && k < LENGTH && j * LENGTH + k < m.step;
  return { p, q, j: Math.floor((m.step - 1) / LENGTH), k: (m.step - 1) % LENGTH, isDone };
}

function Row({
  name,
  list,
  current,
}: {
  name: string;
  list: number[];
  current: number;
}): JSX.Element {
  return (
    <tr class="pole">
      <th scope="row">{name}</th>
      {POWERS.map((_, n) => (
        <td class={n === current ? 'current' : ''}>{n < LENGTH && digits(list[n])}</td>
      ))}
    </tr>
  );
}

export default function Convolution(): JSX.Element {
  const { p, q, j, k, isDone } = loop();
  const total = (n: number): number =>
    p.reduce((sum, weight, row) => sum + (isDone(row, n - row) ? weight * q[n - row] : 0), 0);
  return (
    <table class="numbers">
      <thead>
        <tr>
          <th scope="col">Power</th>
          {POWERS.map((power) => (
            <th scope="col">{power}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        <Row name="p" list={p} current={j} />
        <Row name="q" list={q} current={k} />
        {p.map((weight, row) => (
          <tr>
            <th scope="row">p[{row}]·q</th>
            {POWERS.map((_, n) => (
              <td
                class={
                  row === j && n === j + k
                    ? 'tinted current'
                    : n >= row && n < row + LENGTH
                      ? 'tinted'
                      : ''
                }
              >
                {isDone(row, n - row) && digits(weight * q[n - row])}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr class="output">
          <th scope="row">Sum</th>
          {POWERS.map((_, n) => (
            <td>{digits(total(n))}</td>
          ))}
        </tr>
      </tfoot>
    </table>
  );
}

export function describe(): string {
  const { p, q, j, k } = loop();
  const product = `p[${j}] × q[${k}] is ${digits(p[j])} × ${asFactor(digits(q[k]))} = ${digits(p[j] * q[k])}`;
  const end = m.step === LENGTH ** 2 ? ' That was the last, and the sums are the merged list.' : '';
  return `${product}. It is added to place ${j} + ${k} = ${j + k} of the result.${end}`;
}
