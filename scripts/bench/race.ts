import { GCProfiler, getHeapStatistics } from 'node:v8';

/** Does its work once, and tells how many milliseconds that took. */
export type Contender = () => number | Promise<number>;

export function timed(work: () => unknown): Contender {
  return () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  };
}

/**
 * Each contender's best time. They take turns, so that a busy spell hits all alike, and the best
 * round counts, because other programs and a cold compiler can only add time.
 */
export async function race<Name extends string>(
  contenders: Record<Name, Contender>,
  rounds = 40,
): Promise<Record<Name, number>> {
  const best = {} as Record<Name, number>;
  for (let round = 0; round < rounds; round++) {
    for (const name in contenders) {
      best[name] = Math.min(best[name] ?? Infinity, await contenders[name]());
    }
  }
  return best;
}

/** Bytes that `work` takes from the JavaScript heap, counting those collected on the way. */
export function heapBytes(work: () => unknown): number {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  work();
  const grown = getHeapStatistics().used_heap_size - before;
  return profiler
    .stop()
    .statistics.reduce(
      (bytes, { beforeGC, afterGC }) =>
        bytes + beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
      grown,
    );
}
