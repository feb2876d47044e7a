import { setTimeout as sleep } from 'node:timers/promises';
import { MINUTE } from '../../shared/text/dates';
import { backupCases } from './limits/backups';
import { deskCases } from './limits/desks';
import { fileCases } from './limits/files';
import { linkCases } from './limits/link';
import { requestCases } from './limits/requests';
import { scenarioAndPackCases } from './limits/scenarios-and-packs';
import { serverCases } from './limits/servers';
import { tableCases } from './limits/tables';
import { HUNG_UP, openTools } from './limits/tools';

/**
 * Each case is what is limited, the limit, the answer that one more must get and the limit itself must not, and how to
 * try a size. One with no limit is run once, and says what it found. Last may come options: `under` and `step` where
 * the edge is not sharp, `minutes` for a longer cap, and `isIdle` for a try that only waits, beside the others.
 */
const cases = [
  ...[...requestCases, ...deskCases, ...tableCases, ...fileCases],
  ...[...scenarioAndPackCases, ...backupCases, ...serverCases, ...linkCases],
];

const BROKE = /^broke|host\.fault/;

async function answerTo(attempt, size, minutes) {
  const tools = openTools();
  const cap = new AbortController();
  try {
    const overdue = sleep(minutes * MINUTE, undefined, cap).then(() =>
      Promise.reject(new Error('out of time')),
    );
    const answered = Promise.resolve(attempt(size, tools)).then((answer) =>
      tools.requireAlive().then(() => answer),
    );
    return await Promise.race([answered, overdue]);
  } catch (error) {
    return `broke: ${error.message}`;
  } finally {
    cap.abort();
    await tools.close();
  }
}

async function tryCase([what, limit, refusal, attempt, { under = 0, step = 1, minutes = 1, isIdle } = {}]) {
  const began = performance.now();
  const trying = answerTo(attempt, limit - under, minutes);
  if (!isIdle) await trying;
  const [at, past] = await Promise.all([trying, refusal ? answerTo(attempt, limit + step, minutes) : '']);
  const isRefused = (answer) => refusal.test(answer) || answer === HUNG_UP;
  const holds = !BROKE.test(at) && !BROKE.test(past) && (!refusal || (!isRefused(at) && isRefused(past)));
  if (!holds) process.exitCode = 1;
  const seconds = Math.round((performance.now() - began) / 100) / 10;
  console.error(`${what}: ${holds ? 'holds' : `${at}; past it, ${past}`}`);
  return { what, limit: limit ?? '', at: at.slice(0, 45), past: past.slice(0, 60), seconds, holds };
}

/** `EOC_LIMIT=word` tries only the limits so named. */
export default async function run() {
  const chosen = cases.filter(([what]) => new RegExp(process.env.EOC_LIMIT ?? '').test(what));
  const rows = [];
  for (const each of chosen) rows.push(each[4]?.isIdle ? tryCase(each) : await tryCase(each));
  return Promise.all(rows);
}
