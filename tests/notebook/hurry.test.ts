import { expect, test } from 'vitest';
import { planFrame } from '../../lib/notebook/page/hurry.ts';

const NOW = 1000;
const control = {};

const view = (name: string, { picture = false, holds = false, age = 16, cost = 2 } = {}) => ({
  name,
  cost,
  drawnAt: NOW - age,
  element: { matches: () => picture, contains: () => holds },
});

function plan(views, dragged = control) {
  const { whole, hurried } = planFrame(views, dragged, NOW);
  return [whole, hurried].map((list) => list.map(({ name }) => name).join(' '));
}

test('all is drawn whole when nothing is dragged, or when there is time', () => {
  expect(plan([view('a'), view('b')], null)).toEqual(['a b', '']);
  expect(plan([view('a', { cost: 1 }), view('b', { cost: 1 })])).toEqual(['a b', '']);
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
