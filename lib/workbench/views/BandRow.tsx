import type { JSX } from 'preact';
import type { NumberBinding } from '../../controls/keys.ts';
import { NumberField } from '../../controls/NumberField.tsx';
import { bandSections, type Band } from '../../dsp/bands.ts';
import { isStable, poleRadius } from '../../dsp/stability.ts';
import { counted, fixed } from '../../notebook/format.ts';
import { PASS_NAMES, TYPE_NAMES } from '../band-types.ts';
import { bindBand } from '../bindings.ts';
import { adjustBand, selectBand } from '../edits.ts';
import { isOutOfReach } from '../reach.ts';

type Props = { band: Band; index: number; isSelected: boolean; sampleRate: number };

function fault({ band, sampleRate }: Props): string | undefined {
  if (isOutOfReach(band, sampleRate)) return 'Not below Nyquist';
  return bandSections(band, sampleRate).every(isStable) ? undefined : 'Unstable';
}

function Numbers({ band, index }: Props): JSX.Element {
  if (band.type === 'roots') {
    const text = `${counted(band.poles.length, 'pole')}, ${counted(band.zeros.length, 'zero')}`;
    return <span class="band-gist">{text}</span>;
  }
  if (band.type === 'coefficients') {
    return <span class="band-gist">pole radius {fixed(poleRadius(band), 4)}</span>;
  }
  const { frequency, gain, shape } = bindBand(band, index);
  const field = (binding?: NumberBinding): JSX.Element | undefined => {
    if (!binding) return undefined;
    const range = { ...binding.range, label: `${binding.range.label} of band ${index + 1}` };
    return <NumberField binding={{ ...binding, range }} />;
  };
  return (
    <>
      <span>{field(frequency)}</span>
      <span>{'pass' in band ? <small>{PASS_NAMES[band.pass]}</small> : field(gain)}</span>
      <span>
        {shape?.range.label !== 'Q' && <small>{shape?.range.label}</small>}
        {field(shape)}
      </span>
    </>
  );
}

export function BandRow(props: Props): JSX.Element {
  const { band, index, isSelected } = props;
  const trouble = fault(props);
  return (
    <li
      class={`band-row${isSelected ? ' selected' : ''}${band.bypass ? ' bypassed' : ''}`}
      onClick={() => selectBand(index)}
      onFocusIn={() => selectBand(index)}
    >
      <label class="band-use" title="Untick to bypass">
        <input
          type="checkbox"
          aria-label={`Use band ${index + 1}`}
          checked={!band.bypass}
          onChange={({ currentTarget }) => adjustBand(index, { bypass: !currentTarget.checked })}
        />
      </label>
      <button type="button" class="band-name" aria-current={isSelected}>
        <span class="band-number">{index + 1}</span> <span>{TYPE_NAMES[band.type]}</span>{' '}
        <small class={trouble && 'danger'}>{trouble ?? band.label}</small>
      </button>
      <Numbers {...props} />
    </li>
  );
}
