import type { Answer, Ledger } from '../../../shared/record/ledger';

interface Waiting {
  command: unknown;
  defaultActor: string | undefined;
  resolve(answer: Answer): void;
  reject(error: unknown): void;
}

interface Writer {
  ledger: Ledger;
  now(): number;
  durably<Result>(work: () => Result): Result;
  afterBatch(): void;
}

/** Gathers the commands that arrive together, so that they share one write. */
export class CommandQueue {
  private waiting: Waiting[] = [];

  constructor(private readonly writer: Writer) {}

  add(command: unknown, defaultActor?: string): Promise<Answer> {
    return new Promise((resolve, reject) => {
      if (this.waiting.push({ command, defaultActor, resolve, reject }) === 1) setImmediate(() => this.run());
    });
  }

  run(): void {
    const batch = this.waiting;
    if (batch.length === 0) return;
    this.waiting = [];
    try {
      for (const reply of this.writer.durably(() => batch.map((each) => this.decide(each)))) reply();
      this.writer.afterBatch();
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
  }

  /** Returns the reply, which must wait until the batch is durable. */
  private decide({ command, defaultActor, resolve, reject }: Waiting): () => void {
    const { ledger, now } = this.writer;
    const written = ledger.uncommitted.length;
    try {
      const answer = ledger.execute(command, now(), defaultActor);
      return () => resolve(answer);
    } catch (error) {
      // Half of a command must never be kept, so a fault after its first event fails the whole batch.
      if (ledger.uncommitted.length > written) throw error;
      return () => reject(error);
    }
  }
}
