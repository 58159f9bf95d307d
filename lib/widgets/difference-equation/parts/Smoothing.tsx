import type { JSX } from 'preact';
import { READINGS } from '../../../models/difference-equation.ts';
import { sampleAxis } from '../../../plots/axes.ts';
import { Chart } from '../../../plots/Chart.tsx';
import { Layer } from '../../../plots/Layer.tsx';
import { Line } from '../../../plots/Line.tsx';
import { Dots } from '../../../plots/Stems.tsx';

type Props = { output: Float64Array; average?: Float64Array };

/** The noisy readings and a smoothed copy, with the moving average to compare if it is given. */
export function Smoothing({ output, average }: Props): JSX.Element {
  return (
    <Chart
      x={sampleAxis(READINGS.length)}
      y={{ label: 'Reading', domain: [-0.5, 1.5], format: '~f' }}
      legend={[
        { label: 'input x', tone: 'input', style: 'dots' },
        { label: 'output y', tone: 'output' },
        ...(average ? [{ label: 'moving average', tone: 'muted', style: 'dashed' } as const] : []),
      ]}
    >
      <Dots y={READINGS} tone="input" size={4} />
      <Layer>
        {average && <Line y={average} tone="muted" style="dashed" />}
        <Line y={output} />
      </Layer>
    </Chart>
  );
}
