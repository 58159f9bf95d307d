import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { JobReply } from '../../lib/notebook/jobs/job.ts';
import { serveJobs } from '../../lib/notebook/jobs/serve.ts';

let now = 0;

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  vi.spyOn(performance, 'now').mockImplementation(() => now);
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** A server whose jobs have as many pieces as their input says, of 10 ms each. */
function server() {
  const replies: JobReply[] = [];
  const handle = serveJobs(
    function* ({ input }) {
      const pieces = Number(input);
      if (pieces < 0) throw new RangeError('Too few pieces.');
      for (let done = 1; done <= pieces; done++) {
        now += 10;
        yield done / pieces;
      }
      return pieces;
    },
    (reply) => replies.push(reply),
  );
  const ask = (key: string, input: number, inDrag = false) =>
    handle({ name: 'count', key, input, inDrag });
  return { replies, ask };
}

test('a long job reports its progress, and then its result', () => {
  const { replies, ask } = server();
  ask('long', 25);
  vi.runAllTimers();
  expect(replies).toEqual([
    { key: 'long', progress: 0.4 },
    { key: 'long', progress: 0.8 },
    { key: 'long', result: 25 },
  ]);
});

test('a newer request drops the running job, and any that were waiting', () => {
  const { replies, ask } = server();
  ask('old', 1000);
  vi.advanceTimersToNextTimer();
  ask('skipped', 2);
  ask('new', 3);
  vi.runAllTimers();
  expect(replies).toEqual([
    { key: 'old', progress: 0.01 },
    { key: 'new', result: 3 },
  ]);
});

test('a job that throws is reported, and the next one runs', () => {
  const { replies, ask } = server();
  ask('bad', -1);
  vi.runAllTimers();
  ask('good', 1);
  vi.runAllTimers();
  expect(replies).toEqual([
    { key: 'bad', failure: 'Too few pieces.' },
    { key: 'good', result: 1 },
  ]);
});

test.each([
  { inDrag: false, restMs: 40 },
  { inDrag: true, restMs: 120 },
])(
  'after 40 ms of work, the worker rests for $restMs (in a drag: $inDrag)',
  ({ inDrag, restMs }) => {
    const { replies, ask } = server();
    ask('first', 4, inDrag);
    vi.runAllTimers();
    ask('second', 1, inDrag);
    vi.advanceTimersByTime(restMs - 1);
    expect(replies).toHaveLength(1);
    vi.advanceTimersByTime(1);
    expect(replies).toHaveLength(2);
  },
);

test('a slow job is not tried again while a key is held, but is as soon as it is let go', () => {
  const { replies, ask } = server();
  ask('first', 1000);
  vi.advanceTimersToNextTimer();
  for (let move = 1; move <= 20; move++) {
    ask(`move ${move}`, 15);
    vi.advanceTimersByTime(20);
    now += 20;
  }
  expect(replies).toEqual([{ key: 'first', progress: 0.01 }]);
  vi.advanceTimersByTime(85);
  expect(replies.at(-1)).toEqual({ key: 'move 20', result: 15 });
});

test('in a drag, a gap between requests does not cut the rest after a slow job short', () => {
  const { replies, ask } = server();
  ask('first', 1000, true);
  vi.advanceTimersToNextTimer();
  ask('second', 1, true);
  vi.advanceTimersByTime(599);
  expect(replies).toHaveLength(1);
  vi.advanceTimersByTime(1);
  expect(replies.at(-1)).toEqual({ key: 'second', result: 1 });
});
