import { expect, test } from 'vitest';
import { planFrame } from '../../lib/notebook/page/hurry.ts';

const NOW = 1000;
const control = {};

const view = (name: string, { picture = false, holds = false, age = 16, cost = 2 } = {}) => ({
  name,
  cost,
  drawnAt: NOW - age,
  staleAt: NOW - age,
  element: { matches: () => picture, querySelector: () => null, contains: () => holds },
});

function plan(views, lateBy = 0) {
  const { whole, hurried } = planFrame(views, control, { now: NOW, lateBy });
  return [whole, hurried].map((list) => list.map(({ name }) => name).join(' '));
}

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
  const own = view('own', { picture: true, holds: true, age: 200 });
  expect(plan([own], 0)).toEqual(['own', '']);
  expect(plan([own], 10)).toEqual(['', 'own']);
  expect(plan([own, view('words', { age: 700 })], 10)).toEqual(['words', 'own']);
});

test('a view that was drawn long ago, but has only just changed, can wait for a spare frame', () => {
  const words = { ...view('words', { age: 900 }), staleAt: NOW - 16 };
  expect(plan([words], 10)).toEqual(['', '']);
  expect(plan([words], 0)).toEqual(['words', '']);
});
