import { batch } from '@preact/signals-core';
import type { JSX } from 'preact';
import type { Notebook } from '../notebook/model.ts';
import type { ParameterValue } from '../notebook/parameters.ts';

export type Preset = Record<string, ParameterValue>;

type Props = {
  notebook: Notebook;
  label: string;
  /** From the words on each button to the parameters that it sets. */
  options: Record<string, Preset>;
};

/** Buttons that each set several parameters. One looks pressed while the page matches it. */
export function Presets({ notebook, label, options }: Props): JSX.Element {
  return (
    <div class="control choices needs-script" role="group" aria-label={label}>
      <span class="control-label">{label}</span>
      {Object.entries(options).map(([words, preset]) => {
        const settings = Object.entries(preset);
        const matches = settings.every(([name, value]) => notebook.get(name) === value);
        return (
          <button
            key={words}
            type="button"
            class={matches ? 'primary' : undefined}
            aria-pressed={matches}
            onClick={() => batch(() => settings.forEach((setting) => notebook.set(...setting)))}
          >
            {words}
          </button>
        );
      })}
    </div>
  );
}
