const knownCauses: [pattern: RegExp, cause: string][] = [
  [/running as root/i, 'Electron does not run as root'],
  [/SUID sandbox|No usable sandbox/i, "Electron's sandbox is not set up on this system"],
  [/Missing X server|cannot open display|connect to Wayland/i, 'Electron could not reach the display'],
];

/** One line on why Electron ended before showing a window, from what it printed and how it ended. */
export function explainFailure(stderr: string, ending: string): string {
  const library = /error while loading shared libraries: ([^:\s]+)/.exec(stderr)?.[1];
  if (library) return `Electron needs the system library ${library}`;
  const known = knownCauses.find(([pattern]) => pattern.test(stderr));
  if (known) return known[1];
  const lastLine = stderr.trim().split('\n').at(-1)?.slice(0, 200);
  return `Electron ended (${ending}) before its window opened${lastLine ? `: ${lastLine}` : ''}`;
}
