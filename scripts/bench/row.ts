export type Row = {
  work: string;
  result: string;
  target: string;
  /** Only MISSED fails the run. */
  verdict: 'met' | 'MISSED' | 'short of the aim' | '';
  /** The figures behind the result. They belong to this machine; the result should travel. */
  detail: string;
};

export type Target = { unit?: string; isAim?: boolean } & ({ min: number } | { max: number });

export function judge(
  work: string,
  value: number,
  target: Target | undefined,
  detail: string,
): Row {
  if (!target) return { work, result: `${value.toFixed(2)}×`, target: 'none', verdict: '', detail };
  const { unit = '×', isAim = false } = target;
  const met = 'min' in target ? value >= target.min : value <= target.max;
  const bound = 'min' in target ? `≥ ${target.min}` : `≤ ${target.max}`;
  const shortfall = isAim ? 'short of the aim' : 'MISSED';
  return {
    work,
    result: `${value.toFixed(2)}${unit}`,
    target: `${isAim ? 'aim ' : ''}${bound}${unit}`,
    verdict: met ? 'met' : shortfall,
    detail,
  };
}
