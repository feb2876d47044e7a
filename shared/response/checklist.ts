import { holderOf } from '../command/assignment';
import { superiors, type Position } from '../command/positions';
import { activatedAt } from '../incidents/alert';
import type { Incident } from '../incidents/incident';
import type { State } from '../record/entities';
import { nameOf, type Named } from '../record/fields';
import type { Words } from '../text/words';
import { evidenceFor, type Evidence } from './evidence';
import { responseFunctions, type ResponseFunction } from './functions';
import { markOf, type Mark } from './marks';
import { usual } from './usual';

export interface Owner extends Named {
  /** Absent if the owner was named by hand. */
  position?: Position;
}

/** The duties of a vacant position fall to the nearest filled one above it. */
export function actingFor(state: State, incidentId: string, position: Position | null): Owner | undefined {
  if (!position) return undefined;
  const holder = holderOf(state, incidentId, position);
  return holder
    ? { name: holder.name, nameEn: holder.nameEn, position }
    : actingFor(state, incidentId, superiors[position]);
}

export interface ChecklistItem {
  code: ResponseFunction;
  mark: Mark;
  owner: Owner | undefined;
  dueAt: number | undefined;
  evidence: Evidence | undefined;
  status: 'open' | NonNullable<Mark['status']>;
}

export const isSettled = ({ status }: ChecklistItem): boolean => status === 'done' || status === 'not-needed';

export function checklistOf(state: State, incident: Incident): ChecklistItem[] {
  const start = activatedAt(incident);
  return responseFunctions.map((code) => {
    const { position, within } = usual[code];
    const mark = markOf(state, incident.id, code);
    const evidence = evidenceFor(state, incident.id, code);
    const usualDue = start !== undefined && within !== undefined ? start + within : undefined;
    return {
      code,
      mark,
      evidence,
      owner: mark.owner ? { name: mark.owner, nameEn: '' } : actingFor(state, incident.id, position),
      dueAt: mark.dueAt ? Date.parse(mark.dueAt) : usualDue,
      // A person has the last word, even against the record.
      status: mark.status ?? (evidence ? (evidence.isEnough ? 'done' : 'under-way') : 'open'),
    };
  });
}

export function describeOwner({ code, owner }: ChecklistItem, words: Words): string {
  const position = words.t(`position.${usual[code].position}`);
  if (!owner) return words.t('checklist.vacant', { position });
  const name = nameOf(owner)[words.language];
  const isActing = owner.position && owner.position !== usual[code].position;
  return isActing ? words.t('checklist.acting', { name, position }) : name;
}

export function describeDue({ code, dueAt }: ChecklistItem, words: Words): string {
  if (dueAt !== undefined) return words.dateTime(dueAt);
  const { within, hasOwnTimer } = usual[code];
  if (within !== undefined) return '—';
  return words.t(hasOwnTimer ? 'checklist.ownTimer' : 'checklist.whenNeeded');
}

/** Why it stands as it does, or what would tick it. */
export function describeGrounds({ code, mark, evidence }: ChecklistItem, words: Words): string {
  const grounds = [evidence?.text(words), mark.status && words.t('checklist.byHand'), mark.note];
  return grounds.filter(Boolean).join(' · ') || words.t(`ticksWhen.${code}`);
}
