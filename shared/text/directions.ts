const CONTROL = /[\u202a-\u202e\u2066-\u2069]/;
const CONTROL_OR_BREAK = /[\u202a-\u202e\u2066-\u2069\n\r\u2029]/g;
const END_EMBEDDING = '\u202c';
const END_ISOLATE = '\u2069';

export const hasDirectionControls = (text: string): boolean => CONTROL.test(text);

/** Ends every change of direction that a line begins, and drops any end of one it did not begin, so none reaches the text around it. */
export function closeDirections(text: string): string {
  if (!hasDirectionControls(text)) return text;
  const ends: string[] = [];
  let isolates = 0;
  const closeFrom = (depth: number): string => ends.splice(depth).reverse().join('');
  const closed = text.replace(CONTROL_OR_BREAK, (mark) => {
    if (mark === END_EMBEDDING) return ends.at(-1) === mark ? closeFrom(-1) : '';
    if (mark === END_ISOLATE) {
      if (isolates === 0) return '';
      isolates -= 1;
      return closeFrom(ends.lastIndexOf(mark));
    }
    if (!hasDirectionControls(mark)) {
      isolates = 0;
      return closeFrom(0) + mark;
    }
    const isIsolate = mark >= '\u2066';
    if (isIsolate) isolates += 1;
    ends.push(isIsolate ? END_ISOLATE : END_EMBEDDING);
    return mark;
  });
  return closed + closeFrom(0);
}
