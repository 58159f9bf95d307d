import { expect, it } from 'vitest';
import { readSuggestion } from '../../lib/notebook/suggestion.ts';
import { sampleModel } from './sample-model.ts';

it('reads values, and takes a name alone for its initial value', () => {
  expect(readSuggestion(sampleModel(), 'frequency=2k radius kind=zero')).toEqual([
    ['frequency', 2000],
    ['radius', 0.9],
    ['kind', 'zero'],
  ]);
});

it('refuses a wrong name or value', () => {
  expect(() => readSuggestion(sampleModel(), 'radios=1')).toThrow('no parameter “radios”');
  expect(() => readSuggestion(sampleModel(), 'radius=9')).toThrow('from 0.00 to 1.30');
});
