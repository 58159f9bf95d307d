// What a file says about itself, mostly in comments.
import { plainCharacters, type Line } from './lines.ts';
import { parseHertz } from './numbers.ts';

const RATE =
  /\b(?:fs|sr|sampl(?:e|ing)[ _]?(?:rate|freq(?:uency)?))"?(?: ?\(hz\))? ?[=:,;]? ?"?(\d{1,9}(?:[ .,]\d{3}(?!\d))?(?:[.,]\d{1,20})?(?:e[-+]?\d{1,2})?) ?(khz|k\b|hz)?/;

/** The text of a `Name: "…"` or `Label: "…"` comment, as the writers make them. */
export function statedText({ comment }: Line, key: 'Name' | 'Label'): string | undefined {
  if (!comment.startsWith(`${key}: "`)) return undefined;
  try {
    return String(JSON.parse(comment.slice(key.length + 1)));
  } catch {
    return undefined;
  }
}

export function statedName(lines: readonly Line[]): string {
  const line = lines.find(({ comment }) => comment.startsWith('Name: "'));
  return (line && statedText(line, 'Name')) ?? '';
}

export function statedRate(lines: readonly Line[]): number | undefined {
  // Our own heading gives every digit, with no thousands separator.
  const own = lines.find(({ comment }) => /^Sample rate: [\d.e+-]+ Hz$/.test(comment));
  const ownRate = Number(own?.comment.split(' ')[2]);
  if (ownRate > 0 && ownRate < Infinity && !/ \d{1,3}\.\d00 /.test(`${own?.comment}`))
    return ownRate;

  for (const [index, { number, text, comment }] of lines.entries()) {
    const remark = /^(?:Name|Label): "/.test(comment) ? '' : plainCharacters(comment).toLowerCase();
    const value = text.endsWith('=') ? `${text} ${lines[index + 1]?.text}` : text;
    const match = RATE.exec(`${value} # ${remark}`.replace(/\s+/g, ' '));
    if (!match || /([.,]).*\1|[.,].*[.,].*e/.test(match[1])) continue;
    const [, digits, unit] = match;
    const isPlain = /^\d{4,}\.\d+$/.test(digits);
    const rate =
      isPlain && !unit?.startsWith('k') ? Number(digits) : parseHertz(digits, unit, number);
    // With no unit, a small rate is a normalized one, or in kilohertz.
    if (rate >= (unit ? 1 : 1000)) return rate;
  }
  return undefined;
}
