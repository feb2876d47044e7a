import { setImmediate as nextTurn } from 'node:timers/promises';
import { playScenario, type Play, type Played } from '../../../shared/exercises/play';
import { solveDistribution } from '../distribution/solve';

const LONGEST_TURN_MS = 20;

/** Plays with the real solver, and lets the host answer its windows meanwhile. */
export function playWithSolver(play: Pick<Play, 'script' | 'stage' | 'policy'>): Promise<Played> {
  let turnBegan = performance.now();
  const breathe = async (): Promise<void> => {
    if (performance.now() - turnBegan < LONGEST_TURN_MS) return;
    await nextTurn();
    turnBegan = performance.now();
  };
  return playScenario({ ...play, solve: solveDistribution, breathe });
}
