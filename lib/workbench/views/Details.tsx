import { signal } from '@preact/signals-core';
import type { JSX } from 'preact';
import { Segments } from '../../controls/Choices.tsx';
import { radiusOf } from '../../dsp/complex.ts';
import { frequencyResponse } from '../../dsp/response.ts';
import { cascadeRoots } from '../../dsp/roots.ts';
import { clamp } from '../../dsp/units.ts';
import { counted, degrees, duration, fixed, hertz } from '../../notebook/format.ts';
import { ResponseChart } from '../../plots/ResponseChart.tsx';
import { Roots } from '../../plots/Roots.tsx';
import { ZPlane } from '../../plots/ZPlane.tsx';
import { delayAxis, frequencyAxis } from '../axes.ts';
import { filter, steady } from '../state.ts';
import { SectionTable } from './SectionTable.tsx';
import { TimeView } from './TimeView.tsx';

const HEIGHT = 230;

const NAMES = {
  phase: 'Phase',
  delay: 'Group delay',
  impulse: 'Impulse',
  step: 'Step',
  roots: 'Roots',
  coefficients: 'Coefficients',
};

const shown = signal<keyof typeof NAMES>('phase');

const reach = steady(() => {
  const { zeros, poles } = cascadeRoots(filter.value.sections);
  const farthest = Math.max(0, ...[...zeros, ...poles].map(radiusOf));
  return farthest < 1.4 ? 1.4 : clamp(Math.ceil(farthest + 0.1), 2, 4);
});

function PhaseView({ view }: { view: 'phase' | 'delay' }): JSX.Element {
  const { sections, sampleRate } = filter.value;
  const x = frequencyAxis.value;
  const top = 10 ** Math.floor(Math.log10(x.domain[1] * 0.99));
  const probes = [top / 100, top / 10, top];
  const { phase, groupDelay } = frequencyResponse(sections, probes, sampleRate);
  const readings = probes.map((frequency, k) => {
    const text = view === 'phase' ? degrees(phase[k], 0) : duration(groupDelay[k] / sampleRate);
    return `${text} at ${hertz(frequency)}`;
  });
  const y = view === 'delay' ? delayAxis.value : undefined;
  return (
    <>
      <ResponseChart filter={filter.value} height={HEIGHT} {...{ view, x, y }} />
      <p class="note">
        {NAMES[view]}: {readings.join(', ')}.
      </p>
    </>
  );
}

function RootsView(): JSX.Element {
  const { sections, sampleRate } = filter.value;
  const { zeros, poles } = cascadeRoots(sections);
  const outermost = Math.max(0, ...poles.map(radiusOf));
  return (
    <>
      <ZPlane sampleRate={sampleRate} reach={reach.value}>
        <Roots zeros={zeros} poles={poles} />
      </ZPlane>
      <p class="note">
        {counted(poles.length, 'pole')} (×), out to radius {fixed(outermost, 5)}, and{' '}
        {counted(zeros.length, 'zero')} (○). To drag a band’s roots, change its type to “Poles and
        zeros”.
      </p>
    </>
  );
}

export function Details(): JSX.Element {
  const view = shown.value;
  return (
    <>
      <div class="tabs needs-script">
        <Segments
          label="view"
          name="view"
          options={NAMES}
          value={view}
          onChange={(next) => (shown.value = next)}
        />
      </div>
      {(view === 'phase' || view === 'delay') && <PhaseView view={view} />}
      {(view === 'impulse' || view === 'step') && <TimeView kind={view} height={HEIGHT} />}
      {view === 'roots' && <RootsView />}
      {view === 'coefficients' && <SectionTable />}
    </>
  );
}
