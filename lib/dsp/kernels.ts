// The inner loops of `createFilter`. They are Transposed Direct Form II,
//
//   y = b0·x + s1        s1 = b1·x − a1·y + s2        s2 = b2·x − a2·y
//
// with the first equation put into the other two, so that the next state need not wait for y.
// A sample still waits for the one before it; three sections in one loop fill those waits.
import type { Biquad } from './types.ts';

/** The length of a section's row in the table. */
export const SLOTS = 7;

/** A section at rest: b0 c1 c2 a1 a2, then its two stored values. */
export function toRow({ b0, b1, b2, a1, a2 }: Biquad): number[] {
  return [b0, b1 - a1 * b0, b2 - a2 * b0, a1, a2, 0, 0];
}

// prettier-ignore
export function runOne(table: Float64Array, at: number, block: Float64Array, from: number, to: number): void {
  const b0 = table[at], c1 = table[at + 1], c2 = table[at + 2], a1 = table[at + 3], a2 = table[at + 4];
  let s1 = table[at + 5], s2 = table[at + 6];
  for (let n = from; n < to; n++) {
    const x = block[n], s = s1;
    block[n] = b0 * x + s;
    s1 = c1 * x + s2 - a1 * s;
    s2 = c2 * x - a2 * s;
  }
  table[at + 5] = s1; table[at + 6] = s2;
}

// prettier-ignore
export function runThree(table: Float64Array, at: number, block: Float64Array, from: number, to: number): void {
  const p = at, q = p + SLOTS, r = q + SLOTS;
  const pb0 = table[p], pc1 = table[p + 1], pc2 = table[p + 2], pa1 = table[p + 3], pa2 = table[p + 4];
  const qb0 = table[q], qc1 = table[q + 1], qc2 = table[q + 2], qa1 = table[q + 3], qa2 = table[q + 4];
  const rb0 = table[r], rc1 = table[r + 1], rc2 = table[r + 2], ra1 = table[r + 3], ra2 = table[r + 4];
  let ps1 = table[p + 5], ps2 = table[p + 6];
  let qs1 = table[q + 5], qs2 = table[q + 6];
  let rs1 = table[r + 5], rs2 = table[r + 6];
  for (let n = from; n < to; n++) {
    const x = block[n], ps = ps1, qs = qs1, rs = rs1;
    const u = pb0 * x + ps;
    ps1 = pc1 * x + ps2 - pa1 * ps;
    ps2 = pc2 * x - pa2 * ps;
    const v = qb0 * u + qs;
    qs1 = qc1 * u + qs2 - qa1 * qs;
    qs2 = qc2 * u - qa2 * qs;
    const y = rb0 * v + rs;
    rs1 = rc1 * v + rs2 - ra1 * rs;
    rs2 = rc2 * v - ra2 * rs;
    block[n] = y;
  }
  table[p + 5] = ps1; table[p + 6] = ps2;
  table[q + 5] = qs1; table[q + 6] = qs2;
  table[r + 5] = rs1; table[r + 6] = rs2;
}
