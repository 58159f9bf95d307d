import type { JSX } from 'preact';
import type { Tone } from '../notebook/tone.ts';
import { Layer } from './Layer.tsx';
import { memo } from './memo.ts';
import { CANVAS, canvasX, canvasY, isInside, useScales } from './scales.ts';

type Props = {
  /** Defaults to 0, 1, 2, …. */
  x?: ArrayLike<number>;
  y: ArrayLike<number>;
  tone?: Tone;
  /** Diameter in pixels. By default it shrinks as the points crowd. */
  size?: number;
  /** Rings in place of dots, to tell two signals apart without colour. */
  hollow?: boolean;
};

/** A dot for each point that is on the chart. */
export const Dots = memo(({ x, y, tone = 'output', size, hollow }: Props): JSX.Element => {
  const scales = useScales();
  let path = '';
  for (let n = 0; n < y.length; n++) {
    const across = x ? x[n] : n;
    // A stroke of no length with round ends stays round however the layer is stretched.
    if (isInside(scales, across, y[n])) {
      path += `M${canvasX(scales, across)} ${canvasY(scales, y[n])}h0`;
    }
  }
  const width = size ?? (y.length > 80 ? 3 : y.length > 40 ? 4.5 : 6.5);
  return (
    <Layer class={`dots ${tone}`}>
      <path d={path} stroke-width={hollow ? width + 1 : width} />
      {hollow && <path class="hole" d={path} stroke-width={width - 2} />}
    </Layer>
  );
});

/** Samples as they are: a dot on a stalk for each, and nothing in between. */
export const Stems = memo((props: Props): JSX.Element => {
  const { x, y, tone = 'output' } = props;
  const scales = useScales();
  const ground = Math.min(canvasY(scales, 0), CANVAS);
  let path = '';
  for (let n = 0; n < y.length; n++) {
    const top = canvasY(scales, y[n]);
    if (!Number.isNaN(top)) path += `M${canvasX(scales, x ? x[n] : n)} ${ground}V${top}`;
  }
  return (
    <>
      <Layer class={`line stalks ${tone}`}>
        <path d={path} />
      </Layer>
      <Dots {...props} />
    </>
  );
});
