// Equalizer APO's configuration, which Room EQ Wizard and AutoEq also write.
import { bandSections, coefficientsBand, type Band } from '../../dsp/bands.ts';
import { MAX_SECTIONS, requirePreamp } from '../design.ts';
import { atLine, excerpt, FileError, orUndefined } from '../text/faults.ts';
import type { Line } from '../text/lines.ts';
import { countCells, numberReader, parseNumber } from '../text/numbers.ts';
import { statedText } from '../text/stated.ts';
import { readApoFilter } from './apo-filter.ts';
import { equationSections, isNegated, tooManySections } from './equations.ts';
import type { Parsed, Rival, Source } from './reading.ts';

const PREFIX = String.raw`^[-*•"]? ?(?:filter ?#?\d* ?[:.]? ?|[^:]{1,30}: ?)?`;
const SWITCHED = new RegExp(String.raw`${PREFIX}(on|off)\b ?([a-z]*\d?(?=\b)|[a-z]*)(.*)$`);
const UNSWITCHED = new RegExp(
  String.raw`${PREFIX}()([a-z]{2,5})((?: \S+ ?db)? fc ?\d.* (?:gain|q) .*)$`,
);
const PREAMP = /^[-*•"]? ?pre-?amp\b ?[:=]? ?(.*)$/;
const NOT_MODELLED = [
  ...['Include', 'Channel', 'GraphicEQ', 'Convolution', 'Delay', 'Copy', 'If', 'ElseIf', 'Else'],
  ...['Device', 'Stage', 'Eval', 'VSTPlugin', 'LoudnessCorrection'],
];
const REW_HEADING = /^(?:filter settings|room eq|dated:|equali[sz]er:|endif)/;

function commandOf({ text }: Line): string | undefined {
  const word = /^([a-z]+) ?:/.exec(text)?.[1];
  return NOT_MODELLED.find((command) => command.toLowerCase() === word);
}

/** Its state, type and settings. Outside "Filter" lines, "on" may be just a word in a title. */
function filterOf({ text }: Line): string[] | undefined {
  const match = SWITCHED.exec(text) ?? UNSWITCHED.exec(text);
  const isFilter = match && (text.startsWith('filter') || /\bfc ?\d|^ order \d/.test(match[3]));
  return isFilter ? match.slice(1) : undefined;
}

/** A line that no table of coefficients would have. */
export function isApoLine(line: Line): boolean {
  return filterOf(line) !== undefined || /^(?:graphiceq|convolution|include) ?:/.test(line.text);
}

export function isApoCommand(line: Line): boolean {
  return PREAMP.test(line.text) || commandOf(line) !== undefined;
}

function readIir(text: string, line: number, { format }: Source): Band[] {
  const match = /^ order ?(\d+) coefficients (.*)$/.exec(text);
  if (!match) throw new FileError('expected IIR Order n Coefficients b0 … bn a0 … an.', line);
  const part = { line, text: match[2] };
  const values = numberReader([part])(part);
  const length = Number(match[1]) + 1;
  if (values.length !== 2 * length) {
    throw new FileError(
      `order ${length - 1} needs ${2 * length} coefficients, but there are ${values.length}.`,
      line,
    );
  }
  const equation = { line, b: values.slice(0, length), a: values.slice(length) };
  return equationSections(equation, isNegated(format)).map(coefficientsBand);
}

function readBands(
  type: string,
  text: string,
  line: number,
  source: Source,
  rivals: Set<Rival['format']>,
): Band[] {
  if (type === 'none') return [];
  if (type === 'iir') {
    rivals.add('apo-negated');
    return readIir(text, line, source);
  }
  const { band, hasCorner } = readApoFilter(type, text, line, source);
  atLine(line, () => bandSections(band, source.sampleRate));
  if (hasCorner) rivals.add('apo-centre');
  return [band];
}

/** A filter that is switched off is kept as a bypassed band, and can never fail the file. */
function readBypassed(type: string, text: string, line: number, source: Source): Band[] {
  const quiet = { ...source, warn: () => undefined };
  const bands = orUndefined(() => readBands(type, text, line, quiet, new Set())) ?? [];
  return bands.map((band) => ({ ...band, bypass: true }));
}

function readOtherLine(line: Line, afterFilters: boolean, { warn }: Source): void {
  const { number, text } = line;
  const command = commandOf(line);
  if (command) {
    const effect = /Channel|If|Else|Device|Stage/.test(command)
      ? 'all the filters were put in series'
      : 'its effect is missing';
    warn(`${command} is not modelled, so ${effect}.`, number);
  } else if (/^filter ?\d* ?:|\bfc ?\d/.test(text)) {
    throw new FileError(
      `expected a filter such as “Filter: ON PK Fc 100 Hz Gain 3 dB Q 1”, but found ${excerpt(text)}.`,
      number,
    );
  } else if (text && !REW_HEADING.test(text)) {
    const { numbers, words } = countCells(text);
    const mayMatter = afterFilters || /\d ?db\b|=/.test(text) || (numbers > 0 && words === 0);
    if (mayMatter) warn('this was not understood, and was left out.', number);
  }
}

export function readApo(source: Source): Parsed {
  const { lines, format, warn } = source;
  const bands: Band[] = [];
  const rivals = new Set<Rival['format']>();
  let [preampDb, active, switchedOff, found] = [0, 0, 0, false];
  let label: string | undefined;
  for (const line of lines) {
    const { number, text } = line;
    label = statedText(line, 'Label') ?? label;
    const preamp = PREAMP.exec(text);
    const filter = filterOf(line);
    if (preamp) {
      preampDb += parseNumber(
        preamp[1].replace(/ ?db[",;]*$/, '').replace(/^([-+]) /, '$1'),
        number,
      );
      atLine(number, () => requirePreamp(preampDb));
    } else if (filter) {
      const [state, type, settings] = filter;
      if (state === '') warn('neither ON nor OFF is given, so the filter was taken as on.', number);
      const isOn = state !== 'off';
      const isKept = isOn || (switchedOff += Math.ceil(settings.length / 60)) <= 2 * MAX_SECTIONS;
      const added = isOn
        ? readBands(type, settings, number, source, rivals)
        : isKept
          ? readBypassed(type, settings, number, source)
          : [];
      if (isOn && (active += added.length) > MAX_SECTIONS) throw tooManySections(number);
      bands.push(...added.map((band) => (label ? { ...band, label } : band)));
      label = undefined;
    } else {
      readOtherLine(line, bands.length > 0, source);
    }
    found ||= Boolean(preamp ?? filter);
  }
  if (!found) {
    const other = lines.find(commandOf);
    const cause = other ? `${commandOf(other)} is not modelled, and there is` : 'There is';
    throw new FileError(`${cause} no Filter or Preamp line to read.`, other?.number);
  }
  const shelves = rivals.has('apo-centre')
    ? `, with the frequencies of LS and HS as ${format === 'apo-centre' ? 'centres' : 'corners'}`
    : '';
  const sign = rivals.has('apo-negated')
    ? `, with IIR feedback ${isNegated(format) ? 'added' : 'subtracted'}`
    : '';
  return {
    preampDb,
    bands: bands.length > MAX_SECTIONS ? bands.filter(({ bypass }) => !bypass) : bands,
    assumption: `Read as Equalizer APO filters${shelves}${sign}.`,
    rivals:
      format === 'apo' ? [...rivals].map((rival) => ({ format: rival })) : [{ format: 'apo' }],
  };
}
