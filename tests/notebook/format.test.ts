import { expect, it } from 'vitest';
import * as format from '../../lib/notebook/format.ts';

it.each([
  [format.fixed(-0.5, 2), '−0.50'],
  [format.fixed(-0.0001, 2), '0.00'],
  [format.fixed(NaN, 2), 'undefined'],
  [format.fixed(2.5e21, 2), '2.5 × 10²¹'],
  [format.rounded(3216.4, 4), '3,216'],
  [format.rounded(0.000012345), '0.0000123'],
  [format.rounded(-1.5e-7), '−1.5 × 10⁻⁷'],
  [format.decibels(6.02), '+6.0 dB'],
  [format.decibels(0.01), '0.0 dB'],
  [format.decibels(-Infinity), '−∞ dB'],
  [format.hertz(440), '440 Hz'],
  [format.hertz(22_050), '22.05 kHz'],
  [format.hertz(999.99, 3), '1 kHz'],
  [format.degrees(Math.PI / 8), '22.5°'],
  [format.degrees(Math.PI / 2, 0), '90°'],
  [format.duration(0.00138), '1.38 ms'],
  [format.counted(1, 'tap'), '1 tap'],
  [format.counted(2048, 'tap'), '2,048 taps'],
  [format.complexText({ re: -0.5, im: -0.25 }), '−0.50 − 0.25i'],
])('%s', (actual, expected) => {
  expect(actual.replaceAll('\u00a0', ' ')).toBe(expected);
});
