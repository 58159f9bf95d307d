import type { Emit, Output } from './output.ts';

const MOST = { lines: 200, characters: 20_000, exhibits: 12 };

const CUT = `The output was cut here. A cell shows up to ${MOST.lines} lines or ${MOST.characters.toLocaleString('en')} characters, and ${MOST.exhibits} plots, tables and sounds.`;

/** Takes a way to make an output, and does not call it once there is no room left. */
export type Show = (make: () => Output) => void;

export function limitOutput(emit: Emit): Show {
  const room = { ...MOST };
  let cut = false;

  function fits(output: Output): boolean {
    if (output.kind !== 'text') {
      if (room.exhibits-- > 0) emit(output);
      return room.exhibits >= 0;
    }
    const lines = output.text.slice(0, room.characters).split('\n').slice(0, room.lines);
    const text = lines.join('\n');
    room.lines -= lines.length;
    room.characters -= text.length;
    if (lines.length > 0) emit({ kind: 'text', text });
    return lines.length > 0 && text.length === output.text.length;
  }

  return (make) => {
    if (cut || fits(make())) return;
    cut = true;
    emit({ kind: 'notice', text: CUT });
  };
}
