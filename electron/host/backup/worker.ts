import { parentPort, workerData } from 'node:worker_threads';
import { diskRefusal } from './disk';
import { runJob, type Job } from './jobs';

runJob((workerData as { job: Job }).job).then(
  (summary) => parentPort?.postMessage({ summary }),
  (error: unknown) => {
    const { code, values } = diskRefusal(error);
    parentPort?.postMessage({ fault: { code, values } });
  },
);
