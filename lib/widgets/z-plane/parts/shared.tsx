import type { JSX } from 'preact';
import { bind } from '../../../controls/bind.ts';
import { toFrequency } from '../../../dsp/units.ts';
import { model as m, notebook } from '../../../models/z-plane.ts';
import { Handle } from '../../../plots/Handle.tsx';
import { RootPair, type RootKind } from '../../../plots/Roots.tsx';

export function Pair({ kind }: { kind: RootKind }): JSX.Element {
  return (
    <RootPair
      kind={kind}
      radius={bind(notebook, `${kind}Radius`)}
      frequency={bind(notebook, `${kind}Frequency`)}
      sampleRate={m.sampleRate}
    />
  );
}

/** The test frequency, as a point that slides round the unit circle. */
export function ProbeOnCircle(): JSX.Element {
  return (
    <Handle
      label="test frequency on the circle"
      x={m.z.re}
      y={m.z.im}
      across={bind(notebook, 'probe')}
      fromPoint={(x, y) => [toFrequency(Math.atan2(Math.max(y, 0), x), m.sampleRate)]}
    />
  );
}

/** The test frequency, as a point that slides along a curve. */
export function ProbeOnCurve({ y }: { y: number }): JSX.Element {
  return (
    <Handle
      label="test frequency on the curve"
      x={m.probe}
      y={y}
      across={bind(notebook, 'probe')}
    />
  );
}

/** What the reader must be told about the page's filter before its curve can be believed. */
export function caveat(): string | undefined {
  if (m.cancelled && m.poleRadius >= 1) {
    return 'The zeros cancel the poles on paper, but the poles are not inside the circle: the least rounding error would never die away.';
  }
  if (m.cancelled) return 'Each pole sits on a zero. They cancel, and the gain is 0 dB everywhere.';
  if (m.poleRadius < 1) return undefined;
  const [place, fate] =
    m.poleRadius === 1 ? ['on', 'rings for ever'] : ['outside', 'grows without limit'];
  return `The poles are ${place} the circle, so the output ${fate}. The dashed curve is what the formula says; no measurement would give it.`;
}
