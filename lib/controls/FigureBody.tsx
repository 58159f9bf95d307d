import type { JSX } from 'preact';
import type { Notebook } from '../notebook/model.ts';
import { draggedControl } from '../notebook/page/dragging.ts';
import { Lagging } from '../notebook/page/Lagging.tsx';
import type { Widget } from '../notebook/registry.ts';
import { Segments, Switch } from './Choices.tsx';
import { ModelSlider } from './ModelSlider.tsx';

type ControlProps = { notebook: Notebook; name: string; id: string };

function Control({ notebook, name, id }: ControlProps): JSX.Element {
  const parameter = notebook.parameter(name);
  if (parameter.kind === 'number') return <ModelSlider notebook={notebook} name={name} />;
  const value = notebook.get(name);
  const shared = {
    label: parameter.label,
    onChange: (next: string | boolean): void => notebook.set(name, next),
  };
  if (parameter.kind === 'toggle') return <Switch {...shared} on={value === true} />;
  const { options } = parameter;
  return <Segments {...shared} name={`${id}-${name}`} options={options} value={String(value)} />;
}

type Props = { notebook: Notebook; widget: Widget; controls: string; id: string };

function Readout({ widget, id }: Pick<Props, 'widget' | 'id'>): JSX.Element {
  return (
    <p class="readout" id={`${id}-readout`}>
      {widget.describe()}
    </p>
  );
}

/** All of a figure that moves: the drawing, its controls, and its state in words. */
export function FigureBody({ notebook, widget, controls, id }: Props): JSX.Element {
  const names = controls.split(' ').filter(Boolean);
  return (
    <>
      <widget.default />
      {names.length > 0 && (
        <Lagging unless={Boolean(draggedControl()?.closest('.controls'))}>
          <div class="controls">
            {names.map((name) => (
              <Control key={name} notebook={notebook} name={name} id={id} />
            ))}
          </div>
        </Lagging>
      )}
      <Lagging>
        <Readout widget={widget} id={id} />
      </Lagging>
    </>
  );
}
