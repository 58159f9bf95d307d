import type { JSX } from 'preact';
import { duration } from '../format.ts';
import type { ErrorOutput, Output, SoundOutput, TableOutput } from './output.ts';
import { ResponsePlot, SeriesPlot } from './OutputPlots.tsx';

function Table({ columns, rows, notice }: TableOutput): JSX.Element {
  return (
    <>
      <div class="cell-table" tabindex={0} role="group" aria-label="Table">
        <table>
          <thead>
            <tr>
              {columns.map((column) => (
                <th scope="col">{column}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr>
                {row.map((entry) => (
                  <td>{entry}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {notice && <p class="cell-notice">{notice}</p>}
    </>
  );
}

function Failure({ text, line, source }: ErrorOutput): JSX.Element {
  return (
    <div class="cell-error">
      <p>
        {line !== undefined && <strong>Line {line}: </strong>}
        {text}
      </p>
      {source && <pre>{source}</pre>}
    </div>
  );
}

function Sound({ label, samples, sampleRate }: SoundOutput): JSX.Element {
  return (
    <button type="button" class="cell-sound needs-script" aria-pressed="false">
      Listen to {label} <span class="muted">{duration(samples.length / sampleRate)}</span>
    </button>
  );
}

function Item({ output }: { output: Output }): JSX.Element {
  switch (output.kind) {
    case 'text':
      return <pre>{output.text}</pre>;
    case 'notice':
      return <p class="cell-notice">{output.text}</p>;
    case 'error':
      return <Failure {...output} />;
    case 'table':
      return <Table {...output} />;
    case 'plot':
      return <SeriesPlot {...output} />;
    case 'response':
      return <ResponsePlot {...output} />;
    case 'sound':
      return <Sound {...output} />;
  }
}

export function OutputView({ outputs }: { outputs: readonly Output[] }): JSX.Element {
  return (
    <>
      {outputs.map((output) => (
        <Item output={output} />
      ))}
    </>
  );
}
