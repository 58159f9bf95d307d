import { butterworth } from '../dsp/butterworth.ts';
import { createFilter } from '../dsp/filter.ts';
import { peakOf, sine } from '../dsp/signals.ts';
import { toDecibels } from '../dsp/units.ts';
import { bandSettings, MAX_CODE, SHIPPED_DESIGN } from '../fixed/eq-design.ts';
import type { Sweep } from '../fixed/sweep.ts';
import { shippedSection } from '../hardware/shipped.ts';

export const GLIDE_FRAMES = 3600;
/** The frame at which the knob is flicked: on a crest, where it does most harm. */
export const FLICK = 1190;
export const DRAWN_EVERY = 4;

export type Glide = {
  /** Every fourth frame. */
  output: number[];
  codes: number[];
  /** The peak of all that lies above 2 kHz, against that of the output. */
  clickDb: number;
};

/** A 110 Hz tone through the shipped bass band, whose knob is flicked from full boost to full cut. */
function* sweep(framesPerCode: number): Sweep<Glide> {
  const settings = bandSettings(SHIPPED_DESIGN, 'low');
  const section = shippedSection(settings[MAX_CODE]);
  const { sampleRate } = SHIPPED_DESIGN;
  const codes: number[] = [];
  const output = sine(110, sampleRate, GLIDE_FRAMES).map((x, n) => {
    const moved = n < FLICK ? 0 : Math.ceil((n + 1 - FLICK) / framesPerCode);
    codes[n] = Math.max(0, MAX_CODE - moved);
    if (codes[n] !== codes[n - 1]) section.setCoefficients(settings[codes[n]]);
    return section.process([x / 5])[0];
  });
  yield 1;
  const highpass = butterworth({ type: 'highpass', order: 4, frequency: 2000, sampleRate });
  const click = createFilter(highpass).process(output).subarray(FLICK);
  const isDrawn = (_: number, n: number): boolean => n % DRAWN_EVERY === 0;
  return {
    output: Array.from(output.filter(isDrawn), (y) => Number(y.toFixed(3))),
    codes: codes.filter(isDrawn),
    clickDb: toDecibels(peakOf(click) / peakOf(output)),
  };
}

export default { name: 'knob-glide', sweep };
