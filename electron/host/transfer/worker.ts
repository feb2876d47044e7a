import { parentPort, workerData } from 'node:worker_threads';
import { Refusal } from '../../../shared/record/refusal';
import { readFileOfKind, type FileToRead } from './read-file';
import type { ReaderNews } from './reader-thread';

const tell = (news: ReaderNews): void => parentPort?.postMessage(news);

readFileOfKind((workerData as { file: FileToRead }).file, (layout) => tell({ layout })).then(
  (reading) => tell({ reading }),
  (error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    tell({ refusal: { code: error.code, values: error.values } });
  },
);
