import { expect, it, vi } from 'vitest';
import { sampleModel } from './sample-model.ts';

it('works a quantity out when it is read, and again only when its inputs change', () => {
  const derived = vi.fn();
  const { state } = sampleModel(derived);
  expect(derived).not.toHaveBeenCalled();
  expect(state.a1).toBe(-1.8);
  state.frequency = 100;
  expect(state.a1).toBe(-1.8);
  state.radius = 0.5;
  expect(state.a1).toBe(-1);
  expect(derived).toHaveBeenCalledTimes(2);
});

it('holds a frequency under Nyquist, and gives it back when the rate rises again', () => {
  const { state } = sampleModel();
  state.frequency = 20_000;
  state.sampleRate = 8000;
  expect(state.frequency).toBe(4000);
  state.sampleRate = 48_000;
  expect(state.frequency).toBe(20_000);
});

it('keeps NaN out, clamps, and resets', () => {
  const notebook = sampleModel();
  notebook.set('radius', NaN);
  expect(notebook.changed()).toEqual([]);
  notebook.set('radius', 7);
  expect(notebook.get('radius')).toBe(1.3);
  notebook.reset();
  expect(notebook.get('radius')).toBe(0.9);
});

it('gives values and parameters as text, terms and factors', () => {
  const texts = ['a1', '+a1', '(a1)', '(radius)', 'kind', 'feedback'].map(sampleModel().text);
  expect(texts).toEqual(['−1.8', '−\u00a01.8', '(−1.8)', '0.90', 'a pole', 'on']);
});

it('throws for a wrong name, which fails the build', () => {
  expect(() => sampleModel().text('a2')).toThrow(/no value “a2”. It has: a1, /);
  expect(() => sampleModel().parameter('toString')).toThrow(/no parameter “toString”/);
});
