const MOST_POINTS = 480;

/** Few enough samples to draw quickly, with the first and the last, each placed by `xOf`. */
export function thin(
  samples: Float64Array,
  xOf: (n: number) => number,
  scale = 1,
): { x: number[]; y: number[] } {
  const count = Math.min(samples.length, MOST_POINTS);
  const picks = Array.from({ length: count }, (_, k) =>
    Math.round((k * (samples.length - 1)) / (count - 1)),
  );
  return { x: picks.map(xOf), y: picks.map((n) => samples[n] * scale) };
}
