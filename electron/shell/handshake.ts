/** Set by `eoc` for the shell it starts: someone is waiting to fall back to a browser. */
export const LAUNCHER_VARIABLE = 'EOC_LAUNCHED';

/** The shell prints this once the operator has something to look at: the console, or a refusal. */
export const SHOWN_LINE = 'eoc-shell: shown';
