import type { JSX } from 'preact';
import { bandSections } from '../../dsp/bands.ts';
import { isStable } from '../../dsp/stability.ts';
import { counted, decibels, hertz } from '../../notebook/format.ts';
import { snap } from '../../notebook/number-range.ts';
import { Area } from '../../plots/Line.tsx';
import { ResponseChart } from '../../plots/ResponseChart.tsx';
import { useScales, valuesAt } from '../../plots/scales.ts';
import { traceResponse } from '../../plots/trace.ts';
import { frequencyAxis, gainAxis, peak } from '../axes.ts';
import { addBand } from '../edits.ts';
import { frequencyRange, GAIN } from '../ranges.ts';
import { isOutOfReach } from '../reach.ts';
import { design, filter, selected } from '../state.ts';
import { BandHandle } from './BandHandle.tsx';
import { Lesson } from './Lesson.tsx';

// More would bury the curve, so then the selected band alone has a handle.
const MOST_HANDLES = 24;

/** The selected band's own response, from the preamp's level. */
function Share(): JSX.Element | null {
  const { bands, sampleRate, preampDb } = design.value;
  const band = bands.at(selected.value);
  if (!band || isOutOfReach(band, sampleRate)) return null;
  const sections = bandSections(band, sampleRate);
  const { frequencies, magnitudeDb } = traceResponse({ sections, sampleRate }, frequencyAxis.value);
  const levels = magnitudeDb.map((level) => level + preampDb);
  return (
    <Area x={frequencies} y={levels} base={preampDb} tone={band.bypass ? 'muted' : 'output'} />
  );
}

function Backdrop(): JSX.Element {
  const scales = useScales();
  function addPeak({ currentTarget, clientX, clientY }: MouseEvent): void {
    const { sampleRate, preampDb } = design.value;
    const box = (currentTarget as HTMLElement).getBoundingClientRect();
    const [x, y] = valuesAt(scales, box, clientX, clientY);
    const [frequency, gainDb] = [snap(frequencyRange(sampleRate), x), snap(GAIN, y - preampDb)];
    addBand({ type: 'peaking', frequency, gainDb, q: 1, bypass: false });
  }
  return <div class="backdrop" onDblClick={addPeak} />;
}

function Summary(): JSX.Element {
  const { sections } = filter.value;
  if (!sections.every(isStable)) {
    return (
      <span class="danger">
        Unstable: a pole is on or outside the unit circle. <Lesson name="stability" />
      </span>
    );
  }
  if (sections.length === 0) return <>No band is in use, so the input passes through unchanged.</>;
  const { frequency, gainDb } = peak.value;
  const height =
    gainDb === -Infinity ? 'silent' : `highest at ${hertz(frequency, 3)}: ${decibels(gainDb)}`;
  return <>{`${counted(sections.length, 'section')}, ${height}.`}</>;
}

export function Curve(): JSX.Element {
  const { bands, sampleRate } = design.value;
  const hasHandle = (index: number): boolean =>
    !isOutOfReach(bands[index], sampleRate) &&
    (bands.length <= MOST_HANDLES || index === selected.value);
  return (
    <>
      <ResponseChart filter={filter.value} x={frequencyAxis.value} y={gainAxis.value} height={300}>
        <Backdrop />
        <Share />
        {bands.map((band, k) => hasHandle(k) && <BandHandle key={k} band={band} index={k} />)}
      </ResponseChart>
      <p class="curve-summary">
        <Summary />
      </p>
    </>
  );
}
