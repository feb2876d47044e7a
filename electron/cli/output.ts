/** With `--json`, standard output carries the JSON and nothing else. */
export function print(options: { json?: boolean }, value: unknown, forPerson: () => string): void {
  process.stdout.write(`${options.json ? JSON.stringify(value) : forPerson()}\n`);
}

export function alignColumns(lines: string[][]): string[] {
  const widths = lines.reduce<number[]>(
    (widest, cells) => cells.map((cell, index) => Math.max(cell.length, widest[index] ?? 0)),
    [],
  );
  return lines.map((cells) =>
    cells
      .map((cell, index) => cell.padEnd(widths[index] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}
