import type { Sight } from '../../../shared/access/sight';
import {
  caseCardOf,
  hitOf,
  searchTermsOf,
  type CaseHit,
  type CaseResults,
} from '../../../shared/archive/cards';
import { closedCalls, endedIncidents } from '../../../shared/archive/cases';
import { byId } from '../../../shared/record/entities';
import type { CaseFilter } from '../storage/case-file';
import type { RecordStore } from '../storage/record-store';
import { mapInTurns } from '../turns';

const newestFirst = ({ card: a }: CaseHit, { card: b }: CaseHit): number =>
  a.openedAt === b.openedAt ? byId(a, b) : a.openedAt < b.openedAt ? 1 : -1;

/** Every closed call or ended incident that matches, newest first, whether it has left the state yet or not. */
export function searchCases(
  { state, cases }: RecordStore,
  filter: CaseFilter,
  limit: number,
  sight: Sight,
): Promise<CaseResults> {
  const { kind, from, until, wanted } = filter;
  return cases.whileStill(async (eachFile) => {
    const recent = (kind === 'call' ? closedCalls : endedIncidents)(state).filter(
      ({ openedAt }) => openedAt >= from && openedAt < until,
    );
    const found = await mapInTurns(recent, (each) => {
      const card = caseCardOf(state, each);
      return hitOf(card, () => searchTermsOf(state, card), wanted, sight) ?? [];
    });
    let hits = found.flat().sort(newestFirst);
    await eachFile((file) => {
      const span = file.summary.spans[kind];
      if (!span || span.from >= until || span.lastOpened < (hits[limit]?.card.openedAt ?? from)) return;
      const more = file
        .candidates(filter)
        .flatMap(({ card, terms }) => hitOf(card, terms, wanted, sight) ?? []);
      hits = hits
        .concat(more)
        .sort(newestFirst)
        .slice(0, limit + 1);
    });
    return { hits: hits.slice(0, limit), hasMore: hits.length > limit };
  });
}
