// The inner loops of `createFilter`. Each sample of a section waits for the one before it, so a
// single section leaves the processor mostly idle; three in one loop fill those waits.

/** A section's row in the table: b0 b1 b2 a1 a2, then its two stored values. */
export const SLOTS = 7;

export function runOne(table: Float64Array, at: number, block: Float64Array, count: number): void {
  // prettier-ignore
  const b0 = table[at], b1 = table[at + 1], b2 = table[at + 2], a1 = table[at + 3], a2 = table[at + 4];
  let s1 = table[at + 5];
  let s2 = table[at + 6];
  for (let n = 0; n < count; n++) {
    const x = block[n];
    const y = b0 * x + s1;
    s1 = b1 * x + s2 - a1 * y;
    s2 = b2 * x - a2 * y;
    block[n] = y;
  }
  table[at + 5] = s1;
  table[at + 6] = s2;
}

// prettier-ignore
export function runThree(table: Float64Array, at: number, block: Float64Array, count: number): void {
  const p = at, q = p + SLOTS, r = q + SLOTS;
  const pb0 = table[p], pb1 = table[p + 1], pb2 = table[p + 2], pa1 = table[p + 3], pa2 = table[p + 4];
  const qb0 = table[q], qb1 = table[q + 1], qb2 = table[q + 2], qa1 = table[q + 3], qa2 = table[q + 4];
  const rb0 = table[r], rb1 = table[r + 1], rb2 = table[r + 2], ra1 = table[r + 3], ra2 = table[r + 4];
  let ps1 = table[p + 5], ps2 = table[p + 6];
  let qs1 = table[q + 5], qs2 = table[q + 6];
  let rs1 = table[r + 5], rs2 = table[r + 6];
  for (let n = 0; n < count; n++) {
    const x = block[n];
    const u = pb0 * x + ps1;
    ps1 = pb1 * x + ps2 - pa1 * u;
    ps2 = pb2 * x - pa2 * u;
    const v = qb0 * u + qs1;
    qs1 = qb1 * u + qs2 - qa1 * v;
    qs2 = qb2 * u - qa2 * v;
    const y = rb0 * v + rs1;
    rs1 = rb1 * v + rs2 - ra1 * y;
    rs2 = rb2 * v - ra2 * y;
    block[n] = y;
  }
  table[p + 5] = ps1; table[p + 6] = ps2;
  table[q + 5] = qs1; table[q + 6] = qs2;
  table[r + 5] = rs1; table[r + 6] = rs2;
}
