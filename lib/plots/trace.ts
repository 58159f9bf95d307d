import { gridForRoots } from '../dsp/grid.ts';
import { frequencyResponse, type Response } from '../dsp/response.ts';
import { cascadeRoots } from '../dsp/roots.ts';
import type { Biquad, Cascade } from '../dsp/types.ts';
import type { Axis } from './axes.ts';

export type Trace = Response & { frequencies: Float64Array };

// Neighbouring charts, and redraws for the pointer alone, ask for the same trace again.
const traces = new WeakMap<readonly Biquad[], { key: string; trace: Trace }>();

/** The response along a frequency axis, with every narrow peak and notch at its true height. */
export function traceResponse({ sections, sampleRate }: Cascade, axis: Axis): Trace {
  const { domain, scale = 'linear' } = axis;
  const key = `${sampleRate} ${domain} ${scale}`;
  const known = traces.get(sections);
  if (known?.key === key) return known.trace;

  const options = { from: domain[0], to: domain[1], scale, count: 160 };
  const frequencies = gridForRoots(cascadeRoots(sections), sampleRate, options);
  const trace = { frequencies, ...frequencyResponse(sections, frequencies, sampleRate) };
  traces.set(sections, { key, trace });
  return trace;
}
