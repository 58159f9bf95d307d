import { expect, it } from 'vitest';
import { createWorkStore } from '../../../lib/notebook/saved/store.ts';
import { answersIn, fakeStorage } from './storage.ts';

const KEY = 'biquad-notebook:work:z-plane/ruler';

const tab = (storage) => createWorkStore(() => storage);

it('reads and writes version 1 of the stored format, for ever', () => {
  const frozen = '{"version":1,"answer":"print(1)","ran":true,"undo":"print(0)","solved":true}';
  const entry = { answer: 'print(1)', ran: true, undo: 'print(0)', solved: true };
  expect(tab(fakeStorage({ [KEY]: frozen })).entry('z-plane/ruler')).toEqual(entry);
  const storage = fakeStorage();
  tab(storage).update('z-plane/ruler', entry);
  expect([...storage.items]).toEqual([[KEY, frozen]]);
});

it('merges tabs that have not heard from each other', () => {
  const storage = fakeStorage();
  const [first, second] = [tab(storage), tab(storage)];
  first.update('a/x', { answer: 'one' });
  second.update('a/x', { solved: true });
  first.update('a/y', { answer: 'two' });
  expect(Object.fromEntries(tab(storage).entries())).toEqual({
    'a/x': { answer: 'one', solved: true },
    'a/y': { answer: 'two' },
  });
});

it('keeps both answers when they change the same cell, but not every keystroke', () => {
  const storage = fakeStorage();
  const [first, second] = [tab(storage), tab(storage)];
  for (const answer of ['o', 'on', 'one']) first.update('a/x', { answer });
  for (const answer of ['t', 'tw', 'two']) second.update('a/x', { answer });
  expect(tab(storage).entry('a/x').answer).toBe('two');
  expect(answersIn(tab(storage))).toEqual(['one', 'two']);
});

it.each(['', '{', 'null', '[]', '{"answer":"x"}', '{"version":1,"answer":7}', '{"version":2}'])(
  'leaves %j where it is, and works beside it',
  (text) => {
    const storage = fakeStorage({ [KEY]: text, 'another:app': '{' });
    tab(storage).update('z-plane/ruler', { answer: 'new' });
    const store = tab(storage);
    expect(storage.items.get(KEY)).toBe(text);
    expect(store.unreadable()).toMatchObject([{ text }]);
    store.removeUnreadable(store.unreadable()[0]);
    store.update('z-plane/ruler', { answer: 'newer' });
    expect(answersIn(tab(storage))).toEqual(['newer']);
    expect(storage.length).toBe(2);
  },
);

it('does not replace an answer that there is no room to set aside', () => {
  const storage = fakeStorage();
  const store = tab(storage);
  store.update('a/x', { answer: 'a long answer' });
  storage.room = 80;
  store.replace('a/x', 'short');
  expect([store.fault(), store.entry('a/x').answer]).toEqual(['full', 'short']);
  expect(answersIn(tab(storage))).toEqual(['a long answer']);
  storage.room = Infinity;
  store.sync();
  expect(store.fault()).toBeUndefined();
  expect(answersIn(tab(storage))).toEqual(['a long answer', 'short']);
});

it('holds work in memory when storage is blocked', () => {
  const store = createWorkStore(() => {
    throw new DOMException('Denied', 'SecurityError');
  });
  store.update('a/x', { answer: 'one' });
  store.replace('a/x', 'two');
  expect([store.fault(), ...answersIn(store)]).toEqual(['blocked', 'one', 'two']);
});
