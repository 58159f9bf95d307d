// The plain loop that the chapters teach. `createFilter` is the tuned one, tested against this.
import type { Biquad, Samples } from './types.ts';

/** The last two inputs and the last two outputs. Each channel needs its own. */
export type Form1State = { x1: number; x2: number; y1: number; y2: number };

export function createForm1State(): Form1State {
  return { x1: 0, x2: 0, y1: 0, y2: 0 };
}

export function stepForm1({ b0, b1, b2, a1, a2 }: Biquad, state: Form1State, x: number): number {
  const { x1, x2, y1, y2 } = state;
  const y = b0 * x + b1 * x1 + b2 * x2 - a1 * y1 - a2 * y2;
  state.x2 = x1;
  state.x1 = x;
  state.y2 = y1;
  state.y1 = y;
  return y;
}

/** Filters one block in place. `state` carries on from the block before. */
export function processForm1(biquad: Biquad, state: Form1State, block: Samples): void {
  for (let n = 0; n < block.length; n++) {
    block[n] = stepForm1(biquad, state, block[n]);
  }
}
