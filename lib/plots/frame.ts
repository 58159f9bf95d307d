// Observable Plot draws each chart's ticks and grid, once. It is large, so browsers load this file
// only when a reader changes an axis.
import * as Plot from '@observablehq/plot';
import type { Axis } from './axes.ts';

const DEFAULT_TICKS = 5;

function tickOptions({
  ticks = DEFAULT_TICKS,
  format,
}: Axis): Plot.AxisXOptions & Plot.AxisYOptions {
  const labels = typeof format === 'object' ? { text: format } : { tickFormat: format };
  return { ticks, ...labels, tickSize: 0, tickPadding: 8, label: null };
}

const percent = (value: string | null): string => `${Number(Number(value).toFixed(2))}%`;

/**
 * Plot draws in a box 100 units square. Read as percentages, that fits a chart of any size with
 * its text unscaled: one frame serves a phone and a desktop, with no script to measure either.
 */
function makeFluid(svg: Element): string {
  for (const line of svg.querySelectorAll('line')) {
    for (const end of ['x1', 'x2', 'y1', 'y2'])
      line.setAttribute(end, percent(line.getAttribute(end)));
  }
  for (const text of svg.querySelectorAll('text')) {
    const [x, y] = (text.getAttribute('transform') ?? '').slice('translate('.length, -1).split(',');
    text.removeAttribute('transform');
    text.setAttribute('dy', text.getAttribute('y') ?? '0');
    text.setAttribute('x', percent(x));
    text.setAttribute('y', percent(y));
  }
  const groups = [...svg.querySelectorAll('g')];
  groups.forEach((group) => group.removeAttribute('aria-label'));
  return groups.map((group) => group.outerHTML).join('');
}

/** The grid and tick labels for a pair of axes, as the inside of an `<svg>`. */
export function drawFrame(x: Axis, y: Axis, document: Document): string {
  const scale = (axis: Axis): Plot.ScaleOptions => ({
    type: axis.scale ?? 'linear',
    domain: axis.domain,
  });
  const marks = [
    Plot.gridX({ ticks: x.ticks ?? DEFAULT_TICKS }),
    Plot.gridY({ ticks: y.ticks ?? DEFAULT_TICKS }),
    Plot.axisX(tickOptions(x)),
    Plot.axisY(tickOptions(y)),
  ];
  const box = { width: 100, height: 100, margin: 0 };
  return makeFluid(Plot.plot({ document, ...box, x: scale(x), y: scale(y), marks }));
}
