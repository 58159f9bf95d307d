import { expect, test } from 'vitest';
import { planFrame } from '../../lib/notebook/page/hurry.ts';

const NOW = 1000;
const control = {};

const view = (
  name: string,
  { picture = false, holds = false, age = 16, cost = 2, hasChanged = true } = {},
) => ({
  name,
  cost,
  hasChanged,
  staleAt: NOW - age,
  element: { matches: () => picture, querySelector: () => null, contains: () => holds },
});

function plan(views, frame = {}) {
  const { whole, hurried } = planFrame(views, {
    now: NOW,
    lateBy: 0,
    isShortOfTime: true,
    control,
    ...frame,
  });
  return [whole, hurried].map((list) => list.map(({ name }) => name).join(' '));
}

test('with time to spare, or with nothing dragged, all is drawn whole', () => {
  const views = [view('words'), view('own', { picture: true, holds: true })];
  expect(plan(views, { isShortOfTime: false })).toEqual(['words own', '']);
  expect(plan(views, { control: undefined })).toEqual(['words own', '']);
});

test('short of time, a dragged figure is drawn and the others wait', () => {
  const views = [
    view('words'),
    view('own', { picture: true, holds: true }),
    view('other', { picture: true }),
  ];
  expect(plan(views)).toEqual(['', 'own']);
});

test('a number dragged in a sentence keeps the pictures moving', () => {
  const views = [view('words'), view('own', { holds: true }), view('plot', { picture: true })];
  expect(plan(views)).toEqual(['', 'own plot']);
});

test('views that have waited take turns, the oldest first, however dear it is', () => {
  expect(plan([view('old', { age: 200 }), view('oldest', { age: 300, cost: 50 })])).toEqual([
    'oldest',
    '',
  ]);
});

test('a frame that starts late takes on only a view that has waited very long', () => {
  const own = view('own', { picture: true, holds: true, age: 300 });
  expect(plan([own])).toEqual(['own', '']);
  expect(plan([own], { lateBy: 10 })).toEqual(['', 'own']);
  expect(plan([own, view('words', { age: 700 })], { lateBy: 10 })).toEqual(['words', 'own']);
});

test('a frame in which the plot stands still is spent on the words', () => {
  const words = view('words', { age: 100 });
  const own = (hasChanged) => view('own', { picture: true, holds: true, hasChanged });
  expect(plan([words, own(true)])).toEqual(['', 'own']);
  expect(plan([words, own(false)])).toEqual(['words', '']);
});
