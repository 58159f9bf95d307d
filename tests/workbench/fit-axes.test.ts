import { expect, test } from 'vitest';
import {
  fitAround,
  fitDecibels,
  fitFrequencies,
  fitValues,
  settlingLength,
} from '../../lib/workbench/fit-axes.ts';

test('frequencies run from 20 Hz to Nyquist, and lower for a low band or rate', () => {
  expect(fitFrequencies(48000, [100]).domain).toEqual([20, 24000]);
  expect(fitFrequencies(48000, [5]).domain).toEqual([1, 24000]);
  expect(fitFrequencies(250, []).domain).toEqual([0.1, 125]);
});

test.each([
  [[0, 0], [3], [-12, 12]],
  [[0, 0], [12], [-12, 18]],
  [[-500, 0], [0], [-72, 12]],
  [[-Infinity, -Infinity], [-Infinity], [-72, 12]],
])('a curve of %j with handles at %j gets %j dB', (curve, wanted, domain) => {
  expect(fitDecibels(Float64Array.from(curve), wanted).domain).toEqual(domain);
});

test.each([[[0, 0]], [[1, Infinity, NaN]], [[-3e-9, 1e-9]], [[-4, -2]], [[0.2, 1e20]]])(
  'the values %j get an axis of a few ticks that holds them',
  (values) => {
    const { domain, ticks } = fitValues('', Float64Array.from(values));
    expect(ticks.length).toBeGreaterThan(1);
    expect(ticks.length).toBeLessThan(9);
    for (const value of values.filter(Number.isFinite)) {
      expect(value >= domain[0] && value <= domain[1]).toBe(true);
    }
  },
);

test('0.99ⁿ falls to half a percent after 528 samples, so 1,024 are shown', () => {
  expect(settlingLength(Float64Array.from({ length: 4096 }, (_, n) => 0.99 ** n))).toBe(1024);
});

test('a chosen floor is the bottom of the gain axis, whatever the curve', () => {
  expect(fitDecibels(new Float64Array(64), [0], -96).domain).toEqual([-96, 24]);
});

test.each([
  [0.99984, 0.00016],
  [-0.3, 0.7],
  [0, 1e-5],
])('a close-up of %d holds %d on each side, in four steps', (centre, room) => {
  const { domain, ticks } = fitAround('', centre, room);
  expect(ticks).toHaveLength(5);
  expect(Math.min(centre - domain[0], domain[1] - centre)).toBeGreaterThanOrEqual(room);
});
