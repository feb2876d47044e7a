import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import {
  parseProblem,
  type Distribution,
  type DistributionProblem,
  type Problem,
} from '../../../shared/distribution/problem';
import { Refusal } from '../../../shared/record/refusal';

const PATIENCE_MS = 120_000;

/** The program and its wasm are read here and handed over, so the thread needs no access to the app's archive. */
export async function startSolverThread(): Promise<Worker> {
  const beside = (name: string): URL => new URL(name, import.meta.url);
  const inPackage = (name: string): string => createRequire(import.meta.url).resolve(name);
  const isBundled = existsSync(beside('solver.cjs'));
  const wasm = await readFile(isBundled ? beside('highs.wasm') : inPackage('highs/runtime'));
  const program = isBundled
    ? await readFile(beside('solver.cjs'), 'utf8')
    : `require(${JSON.stringify(inPackage('tsx/cjs/api'))}).require('./worker.ts', ${JSON.stringify(import.meta.url)})`;
  return new Worker(program, { eval: true, workerData: wasm, execArgv: [] });
}

/** Solves one problem at a time on one thread, which starts when first needed and again after it dies. */
export function createSolver(
  startThread = startSolverThread,
): (problem: DistributionProblem) => Promise<Distribution> {
  let thread: Worker | undefined;
  let lastTurn: Promise<unknown> = Promise.resolve();

  const start = async (): Promise<Worker> => {
    const started = await startThread();
    const forget = (): void => void (thread === started && (thread = undefined));
    return started.on('error', forget).on('exit', forget);
  };

  const solve = async (problem: Problem): Promise<Distribution> => {
    const worker = (thread ??= await start());
    const ended = new AbortController();
    // The timer also keeps the process alive while the thread works; an idle thread does not.
    const timer = setTimeout(() => void worker.terminate(), PATIENCE_MS);
    try {
      worker.postMessage(problem);
      const [plan] = await Promise.race([
        once(worker, 'message', ended),
        once(worker, 'exit', ended).then(([code]) => Promise.reject(new Error(`exit ${code}`))),
      ]);
      return plan as Distribution;
    } finally {
      clearTimeout(timer);
      ended.abort();
      worker.unref();
    }
  };

  return async (input) => {
    const problem = parseProblem(input);
    const turn = lastTurn.then(() => solve(problem));
    lastTurn = turn.catch(() => undefined);
    return turn.catch((error: Error) => {
      throw new Refusal('distribution.solverStopped', { detail: error.message });
    });
  };
}

/** The exact plan, worked out off the main thread. A malformed problem, or a solver that died, is a Refusal. */
export const solveDistribution = createSolver();
