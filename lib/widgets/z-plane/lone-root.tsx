import type { JSX } from 'preact';
import { bind } from '../../controls/bind.ts';
import { model as m, notebook } from '../../models/z-plane.ts';
import { rounded } from '../../notebook/format.ts';
import { Handle } from '../../plots/Handle.tsx';
import { Line } from '../../plots/Line.tsx';
import { ResponseChart } from '../../plots/ResponseChart.tsx';
import { ROOT_SHAPES } from '../../plots/Roots.tsx';
import { ZPlane } from '../../plots/ZPlane.tsx';
import { ProbeOnCircle, ProbeOnCurve } from './parts/Probe.tsx';

export default function LoneRoot(): JSX.Element {
  const { loneKind: kind, lonePlace: place, sampleRate } = m;
  return (
    <div class="panels">
      <ZPlane sampleRate={sampleRate}>
        <Line x={[place, m.z.re]} y={[0, m.z.im]} tone={kind} />
        <Handle
          label={`single ${kind}`}
          x={place}
          y={0}
          shape={ROOT_SHAPES[kind]}
          tone={kind}
          across={bind(notebook, 'lonePlace')}
        />
        <ProbeOnCircle />
      </ZPlane>
      <ResponseChart
        filter={{ sections: m.loneSections, sampleRate }}
        view="gain"
        scale="linear"
        height={260}
      >
        <Line x={[m.probe, m.probe]} y={[0, m.loneGain]} tone={kind} />
        <ProbeOnCurve y={m.loneGain} />
      </ResponseChart>
    </div>
  );
}

export function describe(): string {
  const distance = notebook.text('loneDistance');
  const start = `At ${notebook.text('probe')} the ${m.loneKind} is ${distance} away`;
  if (m.loneKind === 'zero') return `${start}, so the gain is ${distance}.`;
  if (Math.abs(m.lonePlace) < 1) {
    return `${start}, so the gain is 1 / ${distance} = ${rounded(m.loneGain)}.`;
  }
  return `${start}. But it is not inside the circle, so the output never settles and there is no gain to measure.`;
}
