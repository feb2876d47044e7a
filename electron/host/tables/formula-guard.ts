// Leading apostrophes are guarded too, so that taking one off always gives back the text that was written.
const startsLikeFormula = /^[\s']*[=+\-@]/;

/** A spreadsheet runs a CSV cell that starts like a formula. After an apostrophe it stays text. */
export function guardFormula(text: string): string {
  return startsLikeFormula.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && startsLikeFormula.test(text) ? text.slice(1) : text;
}
