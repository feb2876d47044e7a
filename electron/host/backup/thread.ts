import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import type { BackupSummary, PlaceStatus } from '../../../shared/care/api';
import { Refusal } from '../../../shared/record/refusal';
import { sqliteWasmFile } from '../paths';
import type { Job } from './jobs';

type Outcome = { summary: BackupSummary } | { fault: NonNullable<PlaceStatus['fault']> };

async function readProgram(): Promise<string> {
  const bundled = new URL('backup.cjs', import.meta.url);
  if (existsSync(bundled)) return readFile(bundled, 'utf8');
  const tsx = createRequire(import.meta.url).resolve('tsx/cjs/api');
  return `require(${JSON.stringify(tsx)}).require('./worker.ts', ${JSON.stringify(import.meta.url)})`;
}

/** Refolding a record takes seconds, and no command may wait for it. The thread's memory goes with it. */
export async function runInThread(job: Job, signal: AbortSignal): Promise<BackupSummary> {
  // The thread may have no access to the app's archive, so it is told that it lives beside this copy.
  await writeFile(join(job.scratch, 'sql-wasm.wasm'), await readFile(sqliteWasmFile()));
  const workerData = { job, moduleUrl: pathToFileURL(join(job.scratch, 'backup.cjs')).href };
  const worker = new Worker(await readProgram(), { eval: true, workerData, execArgv: [] });
  try {
    const [outcome] = (await Promise.race([
      once(worker, 'message', { signal }),
      once(worker, 'exit').then(([code]) => Promise.reject(new Error(`exit ${code}`))),
    ])) as [Outcome];
    if ('fault' in outcome) throw new Refusal(outcome.fault.code, outcome.fault.values);
    return outcome.summary;
  } finally {
    await worker.terminate();
  }
}
