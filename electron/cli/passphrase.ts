import { createInterface } from 'node:readline';
import { Refusal } from '../../shared/record/refusal';

/** With no output, readline edits the line but shows none of it. */
async function askHidden(prompts: string[]): Promise<string[]> {
  const terminal = createInterface({ input: process.stdin, terminal: true, historySize: 0 });
  const lines = terminal[Symbol.asyncIterator]();
  const answers: string[] = [];
  try {
    for (const prompt of prompts) {
      process.stderr.write(prompt);
      const line = await lines.next();
      process.stderr.write('\n');
      if (line.done) throw new Refusal('bundle.noPassphrase');
      answers.push(line.value);
    }
    return answers;
  } finally {
    terminal.close();
  }
}

/** A new passphrase is asked for twice: a slip would show only at the end of the journey. */
export async function readPassphrase({ isNew }: { isNew: boolean }): Promise<string> {
  if (process.env.EOC_PASSPHRASE) return process.env.EOC_PASSPHRASE;
  if (!process.stdin.isTTY) throw new Refusal('bundle.noTerminal');
  const [first = '', again = first] = await askHidden(['Passphrase: ', ...(isNew ? ['Once more: '] : [])]);
  if (first !== again) throw new Refusal('bundle.mismatch');
  return first;
}
