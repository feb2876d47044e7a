/** With `--json`, standard output carries the JSON and nothing else. */
export function print(options: { json?: boolean }, value: unknown, forPerson: () => string): void {
  process.stdout.write(`${options.json ? JSON.stringify(value) : forPerson()}\n`);
}
