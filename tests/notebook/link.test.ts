import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { readLink, writeLink } from '../../lib/notebook/link.ts';
import { sampleModel } from './sample-model.ts';

function open(search) {
  const notebook = sampleModel();
  return { problems: readLink(notebook, search), notebook, state: { ...notebook.state } };
}

it('holds the version and the changed values alone', () => {
  const notebook = sampleModel();
  expect(writeLink(notebook)).toBe('');
  Object.assign(notebook.state, { radius: 0.5, feedback: false });
  expect(writeLink(notebook)).toBe('?v=1&radius=0.5&feedback=false');
});

it('restores any setting exactly', async () => {
  const setting = fc.record({
    sampleRate: fc.integer({ min: 8000, max: 192_000 }),
    radius: fc.double({ min: 0, max: 1.3, noNaN: true }),
    frequency: fc.double({ min: 0, max: 96_000, noNaN: true }),
    feedback: fc.boolean(),
    kind: fc.constantFrom('pole', 'zero'),
  });
  const restores = (values) => {
    const notebook = sampleModel();
    Object.assign(notebook.state, values);
    expect(open(writeLink(notebook))).toMatchObject({ problems: [], state: { ...notebook.state } });
  };
  await fc.assert(fc.property(setting, restores), { seed: 1 });
});

it('reads the sample rate first, wherever it stands', () => {
  expect(open('?v=1&frequency=40000&sampleRate=96000').state.frequency).toBe(40_000);
});

it('keeps what it can read of a damaged link, and names the rest', () => {
  const { state, problems } = open(
    '?v=1&radius=9&frequency=440&kind=constructor&__proto__=1&utm_source=x',
  );
  expect(state).toMatchObject({ radius: 0.9, frequency: 440, kind: 'pole' });
  expect(problems).toEqual([
    'Dropped “radius=9”. The radius must be from 0.00 to 1.30.',
    'Dropped “kind=constructor”. “constructor” is not a setting of “root”.',
    'Dropped “__proto__”: this page has no such setting.',
  ]);
});

it('reads what it can of a later version, and says so', () => {
  expect(open('?v=2&radius=0.5')).toMatchObject({
    state: { radius: 0.5 },
    problems: [expect.stringMatching(/version is “2”/)],
  });
});

it('leaves every value in range, whatever the link holds', async () => {
  const survives = (text) => {
    const { radius } = open(`?radius=${text}`).state;
    expect(radius >= 0 && radius <= 1.3).toBe(true);
  };
  await fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'0123.,e-+k%&=x ') }), survives),
    {
      seed: 2,
      numRuns: 1000,
    },
  );
});
