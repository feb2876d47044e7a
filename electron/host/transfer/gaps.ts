import type { TextKey } from '../../../shared/text/catalogue';
import { tableLimits } from '../tables/limits';
import { inBothLanguages, type Message } from '../tables/problems';
import type { TableRow } from '../tables/read-table';

/** One notice that names the rows, or none if there are none. */
export function noticeOn(key: TextKey, found: readonly { row: number }[]): Message[] {
  const numbers = found.map(({ row }) => row).sort((a, b) => a - b);
  const listed = numbers.slice(0, tableLimits.listedProblems).map(String);
  if (numbers.length > listed.length) listed.push('…');
  const rows = inBothLanguages((words) => words.digits(words.list(listed)));
  return found.length > 0 ? [{ key, values: { total: found.length, rows } }] : [];
}

/** One point for several things is usually a town's centre, standing in for places that nobody looked up. */
export function sharedPositions(rows: readonly TableRow<{ lat?: number; lon?: number }>[]): Message[] {
  const placed = rows.filter(({ values }) => values.lat && values.lon);
  const spotOf = ({ values }: (typeof rows)[number]): string => `${values.lat} ${values.lon}`;
  const counts = new Map<string, number>();
  for (const row of placed) counts.set(spotOf(row), (counts.get(spotOf(row)) ?? 0) + 1);
  return noticeOn(
    'import.sharedPosition',
    placed.filter((row) => counts.get(spotOf(row)) !== 1),
  );
}
