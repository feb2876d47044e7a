export interface Stretch {
  text: string;
  rightToLeft: boolean;
}

// It keeps the groups of a telephone number in order.
const LEFT_TO_RIGHT_MARK = '\u200e';

/** Someone's Persian with codes or numbers in it, which must run right to left even on an English page. */
export const isMixedPersian = (line: string): boolean =>
  /^[^\p{L}\u2068]*(?=\p{L})[\u0600-\u06ff]/u.test(line) && /[A-Za-z\d(]/.test(line);

/** XML cannot hold control characters, and Word shows isolate marks as boxes. */
export function linesOf(text: string): string[] {
  return text
    .replaceAll('\t', ' ')
    .replaceAll('\u2066', LEFT_TO_RIGHT_MARK)
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) => line.replace(/[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu, ''));
}

// From the first Latin letter or digit to the last with no Persian between; or a Persian date or time, which Word turns round.
const LATIN =
  /\u200e?[#+]?[\p{Script=Latin}\d](?:[^\u0600-\u06ff]*[\p{Script=Latin}\d])?|[۰-۹]+(?:[/:.][۰-۹]+)+/gu;
const PERSIAN = /[\u0600-\u06ff](?:[^\p{Script=Latin}]*[\u0600-\u06ff])?/gu;

/** A stretch that opens a bracket keeps its closing one; one that closes another's bracket ends before it. */
function balancedEnd(line: string, start: number, end: number): number {
  const opened: number[] = [];
  for (let at = start; at < end; at += 1) {
    if (line[at] === '(') opened.push(at);
    else if (line[at] === ')' && opened.pop() === undefined) return at;
  }
  if (opened.length === 1 && line[end] === ')') return end + 1;
  return opened.length > 0 ? start + line.slice(start, opened[0]).trimEnd().length : end;
}

/** A line as alternating stretches of its paragraph's direction and the other. Together they are the line. */
export function stretchesOf(line: string, isRtl: boolean): Stretch[] {
  const foreign = new RegExp(isRtl ? LATIN : PERSIAN);
  const stretches: Stretch[] = [];
  let done = 0;
  for (let match = foreign.exec(line); match; match = foreign.exec(line)) {
    const end = balancedEnd(line, match.index, foreign.lastIndex);
    stretches.push(
      { text: line.slice(done, match.index), rightToLeft: isRtl },
      { text: line.slice(match.index, end), rightToLeft: !isRtl },
    );
    done = foreign.lastIndex = end;
  }
  return [...stretches, { text: line.slice(done), rightToLeft: isRtl }];
}
