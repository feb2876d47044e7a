import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { Worker } from 'node:worker_threads';
import { Refusal } from '../../../shared/record/refusal';
import { MINUTE } from '../../../shared/text/dates';
import type { Layout } from '../../../shared/transfer/report';
import { errorCode } from '../storage/files';
import type { Reading } from './kind';
import { readFileOfKind, type FileToRead, type OnLayout } from './read-file';

const PATIENCE_MINUTES = 2;
/** Less than this is read sooner than a thread starts, unless it is a zip, which may unpack to anything. */
const SMALL_BYTES = 64 * 1024;
const ZIP_START = 'PK';

export type ReaderNews =
  { layout: Layout } | { reading: Reading<unknown> } | { refusal: Pick<Refusal, 'code' | 'values'> };

/** A file that takes all the thread's time or memory is refused, and the host goes on. */
async function readInThread(
  program: string,
  file: FileToRead,
  onLayout: OnLayout,
): Promise<Reading<unknown>> {
  const workerData = { file, moduleUrl: import.meta.url };
  const worker = new Worker(program, { eval: true, workerData, execArgv: [] });
  const tooHard = new Refusal('import.tooHard', { minutes: PATIENCE_MINUTES });
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(tooHard), PATIENCE_MINUTES * MINUTE);
      worker.on('error', (error) =>
        reject(errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? tooHard : error),
      );
      worker.on('message', (news: ReaderNews) => {
        if ('layout' in news) onLayout(news.layout);
        else if ('reading' in news) resolve(news.reading);
        else reject(new Refusal(news.refusal.code, news.refusal.values));
      });
    });
  } finally {
    clearTimeout(timer);
    await worker.terminate();
  }
}

/** A large file takes seconds to read, and no command may wait for it. Run from source, there is no thread. */
export async function readAside(file: FileToRead, onLayout: OnLayout): Promise<Reading<unknown>> {
  const bundled = new URL('reader.cjs', import.meta.url);
  const { bytes } = file;
  const isQuick = bytes.length < SMALL_BYTES && String.fromCharCode(...bytes.subarray(0, 2)) !== ZIP_START;
  if (isQuick || !existsSync(bundled)) return readFileOfKind(file, onLayout);
  return readInThread(await readFile(bundled, 'utf8'), file, onLayout);
}
