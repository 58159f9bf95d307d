import type { Biquad } from '../../../dsp/types.ts';
import type { Tone } from '../../../notebook/tone.ts';

export const COEFFICIENTS = ['b0', 'b1', 'b2', 'a1', 'a2'] as const;

export const toneOf = (name: keyof Biquad): Tone => (name.startsWith('b') ? 'zero' : 'pole');
