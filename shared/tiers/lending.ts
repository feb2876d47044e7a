import { z } from 'zod';
import { requireCode } from '../coding/parse-code';
import { openLoadOf } from '../distribution/load-rules';
import { requireUnit, unitKind, unitStatusChanged, type Unit } from '../fleet/unit';
import { sendUnit } from '../fleet/unit-commands';
import { requireIncident, requireOpenIncident, type Incident } from '../incidents/incident';
import { defineCommand, type Draft } from '../record/define';
import type { State } from '../record/entities';
import { optionalLine, reference } from '../record/fields';
import { groupBy } from '../record/group-by';
import { Refusal } from '../record/refusal';
import { requireEntry } from '../response/entries';
import { requestKind } from '../response/requests';
import { answerRequest } from './help';
import { holderOfUnit, holds, knownCentres, type KnownCentre } from './holdings';
import { loanKind, loanMade, loanReturned, openLoans, type Loan } from './loan';
import { messageSent } from './message';
import { requireFromBelow } from './orders';
import { isOurs, relationTo, relationToIncident } from './relations';

const MOST_LENT = 100;

/** Gives, for a unit, the centre that would lend it to this incident, or why none can. */
export function lenderFinder(state: State, incident: Incident): (unit: Unit) => KnownCentre | Refusal {
  const centres = knownCentres(state);
  const borrower = centres.find(({ consoles }) => consoles.includes(incident.console));
  const commanded = centres.filter(({ consoles }) => relationTo(state, consoles[0]) !== 'other');
  const lent = new Set(openLoans(state).map(({ unit }) => unit));
  return (unit) => {
    const code = unit.id;
    if (borrower && holds(borrower, unit)) return new Refusal('tiers.ownUnit', { code });
    if (lent.has(code)) return new Refusal('tiers.alreadyLent', { code });
    if (unit.status !== 'ready' || openLoadOf(state, code)) return new Refusal('tiers.notReady', { code });
    return holderOfUnit(commanded, unit) ?? new Refusal('tiers.notYourUnit', { code });
  };
}

/** The units set out at once, so that their own dispatchers cannot give them other work. */
export const lendUnits = defineCommand(
  'centre.lendUnits',
  {
    incidentId: reference,
    codes: z.array(reference).min(1).max(MOST_LENT),
    /** The request that this answers: in full, or in part if it counts more than these. */
    requestId: reference.optional(),
    note: optionalLine,
  },
  ({ incidentId, codes, requestId, note }, situation) => {
    const { state, id } = situation;
    const incident = requireFromBelow(state, requireOpenIncident(state, incidentId));
    const lenderOf = lenderFinder(state, incident);
    const units = [...new Set(codes.map((code) => requireCode(code, 'unit').code))];
    const loans = units.map((unit) => {
      const lender = lenderOf(requireUnit(state, unit));
      if (lender instanceof Refusal) throw lender;
      return { unit, incidentId, lender: lender.consoles[0] };
    });
    const tell = (to: string, about: 'lent' | 'borrowed', told: string[]): Draft =>
      messageSent.on(
        `${id}.${about}.${to}`,
        { to, incidentId, body: { about, units: told }, note },
        incidentId,
      );
    const request = requestId ? requireEntry(state, requestKind, requestId) : undefined;
    if (request && request.incidentId !== incidentId) throw new Refusal('response.missing');
    const answer = (request?.quantity ?? 0) > units.length ? 'partly' : 'granted';
    return [
      ...loans.flatMap((loan, index) => [
        loanMade.on(`${id}.${index + 1}`, loan, incidentId),
        ...sendUnit.decide({ code: loan.unit, incidentId }, situation),
      ]),
      ...[...groupBy(loans, ({ lender }) => lender)]
        .filter(([lender]) => !isOurs(state, lender))
        .map(([lender, theirs]) =>
          tell(
            lender,
            'lent',
            theirs.map(({ unit }) => unit),
          ),
        ),
      ...(request
        ? answerRequest.decide(
            { requestId: request.id, answer, note: [...units, note].join(' ').trim() },
            situation,
          )
        : [tell(incident.console, 'borrowed', units)]),
    ];
  },
);

const mayReturn = (state: State, { incidentId }: Loan): boolean =>
  relationToIncident(state, requireIncident(state, incidentId)) !== 'other';

export const returnUnit = defineCommand(
  'centre.returnUnit',
  { loanId: reference, note: optionalLine },
  ({ loanId, note }, { state, id }) => {
    const loan = state.get(loanKind, loanId);
    if (!loan || loan.returnedAt) throw new Refusal('tiers.notLent');
    if (!mayReturn(state, loan)) throw new Refusal('tiers.notBorrower');
    const { unit: code, incidentId, lender } = loan;
    const load = openLoadOf(state, code);
    if (load?.incidentId === incidentId) throw new Refusal('load.unitTaken', { code, number: load.number });
    const told = [lender, requireIncident(state, incidentId).console].filter((to) => !isOurs(state, to));
    return [
      loanReturned.on(loanId, {}, incidentId),
      ...(state.get(unitKind, code)?.incidentId === incidentId
        ? [unitStatusChanged.on(code, { status: 'returning', incidentId: null }, incidentId)]
        : []),
      ...told.map((to) =>
        messageSent.on(
          `${id}.${to}`,
          { to, incidentId, body: { about: 'returned', units: [code] }, note },
          incidentId,
        ),
      ),
    ];
  },
);
