import { z } from 'zod';
import { defineChange, defineOpening } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { titleAt } from './relations';

const loanSchema = z.object({ unit: z.string(), incidentId: z.string(), lender: z.string() });

/** One unit at the disposal of another centre's incident. `lender` is a console. */
export interface Loan extends z.infer<typeof loanSchema> {
  id: string;
  at: string;
  returnedAt: string | null;
}

export const loanKind: EntityKind<Loan> = { name: 'loan', revision: 1 };

export const openLoans = (state: State): readonly Loan[] => state.where(loanKind, 'returnedAt', null);

export const loanMade = defineOpening(loanKind, {
  type: 'loan.made',
  data: loanSchema,
  apply: (_, data, { entityId: id, at }) => ({ id, ...data, at, returnedAt: null }),
  describe: ({ unit, lender }, { words, state }) =>
    words.t('tiers.log.lent', { unit, centre: titleAt(state, lender, words) }),
});

export const loanReturned = defineChange(loanKind, {
  type: 'loan.returned',
  data: z.object({}),
  apply: (loan, _, { at }) => ({ ...loan, returnedAt: loan.returnedAt ?? at }),
  describe: (_, { words, entity }) => words.t('tiers.log.returned', { unit: entity?.unit ?? '—' }),
});
