import type { JSX } from 'preact';
import { findPeak } from '../../dsp/peak.ts';
import { rootPairCaveat } from '../../models/parts/root-pairs.ts';
import { model as m, notebook } from '../../models/z-plane.ts';
import { decibels, hertz } from '../../notebook/format.ts';
import { decibelAxis } from '../../plots/axes.ts';
import { Rule } from '../../plots/Line.tsx';
import { ResponseChart } from '../../plots/ResponseChart.tsx';
import { ZPlane } from '../../plots/ZPlane.tsx';
import { PagePair } from '../PagePair.tsx';

export default function Playground(): JSX.Element {
  return (
    <div class="panels">
      <ZPlane sampleRate={m.sampleRate}>
        <PagePair notebook={notebook} kind="zero" />
        <PagePair notebook={notebook} kind="pole" />
      </ZPlane>
      <ResponseChart filter={notebook.filter} scale="linear" y={decibelAxis(-40, 50)} height={260}>
        <Rule x={m.poleFrequency} tone="pole" style="dotted" />
        <Rule x={m.zeroFrequency} tone="zero" style="dotted" />
      </ResponseChart>
    </div>
  );
}

export function describe(): string {
  const { frequency, gainDb } = findPeak(notebook.filter);
  const { text } = notebook;
  return (
    rootPairCaveat(m) ??
    `Poles at ${text('poleFrequency')}, radius ${text('poleRadius')}. Zeros at ${text('zeroFrequency')}, radius ${text('zeroRadius')}. The curve is highest at ${hertz(Math.round(frequency), 3)}, where the gain is ${decibels(gainDb)}.`
  );
}
