import { expect, test } from 'vitest';
import { createHistory } from '../../lib/workbench/history.ts';

function unwind(history) {
  const states = [history.present];
  while (history.canUndo) {
    history.undo();
    states.push(history.present);
  }
  return states;
}

test('changes on one topic are one step, until it ends or the topic changes', () => {
  const history = createHistory(0);
  [1, 2, 3].forEach((state) => history.commit(state, 'drag'));
  history.endStep();
  history.commit(4, 'drag');
  history.commit(5, 'other');
  history.commit(6);
  history.commit(7);
  expect(unwind(history)).toEqual([7, 6, 5, 4, 3, 0]);
});

test('redo stops at the end, survives an amendment, and is lost to a new change', () => {
  const history = createHistory('a');
  history.commit('b', 'drag');
  history.redo();
  history.undo();
  history.undo();
  history.amend('A');
  history.redo();
  expect(history.present).toBe('b');
  history.undo();
  history.commit('c', 'drag');
  expect(history.canRedo).toBe(false);
  expect(unwind(history)).toEqual(['c', 'A']);
});

test('only the last 200 steps are kept', () => {
  const history = createHistory(0);
  for (let state = 1; state <= 500; state++) history.commit(state);
  expect(unwind(history).at(-1)).toBe(300);
});
