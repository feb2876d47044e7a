import type { ReactNode } from 'react';
import { unitKind } from '../../../shared/fleet/unit';
import { incidentKind, incidentTitle, type Incident } from '../../../shared/incidents/incident';
import { byId, type State } from '../../../shared/record/entities';
import type { TextKey } from '../../../shared/text/catalogue';
import { returnUnit } from '../../../shared/tiers/lending';
import { openLoans, type Loan } from '../../../shared/tiers/loan';
import {
  centreOfIncident,
  relationTo,
  relationToIncident,
  titleAt,
  titleOfCentre,
  type Relation,
} from '../../../shared/tiers/relations';
import { currentState } from '../../app/record';
import { useWords } from '../../app/words';
import { Code, Empty, Section } from '../../ui/layout';
import { CommandButton } from '../response/CommandButton';
import { Entry } from '../response/EntryList';
import { Age, useFollowed } from './parts';

interface Shown {
  loan: Loan;
  incident: Incident;
  borrower: Relation;
}

function loansHere(state: State): Shown[] {
  return openLoans(state)
    .toSorted((a, b) => a.at.localeCompare(b.at) || byId(a, b))
    .flatMap((loan) => {
      const incident = state.get(incidentKind, loan.incidentId);
      return incident ? { loan, incident, borrower: relationToIncident(state, incident) } : [];
    })
    .filter(({ loan, borrower }) => borrower !== 'other' || relationTo(state, loan.lender) !== 'other');
}

function LoanEntry({ loan, incident, borrower }: Shown): ReactNode {
  const words = useWords();
  const { t } = words;
  const state = currentState();
  const unit = state.get(unitKind, loan.unit);
  const route = {
    sender: titleAt(state, loan.lender, words),
    receiver: titleOfCentre(centreOfIncident(state, incident), words),
  };
  return (
    <Entry
      title={<Code>{loan.unit}</Code>}
      standing={unit && ['under-way', t(`status.${unit.status}`)]}
      details={[
        unit && t(`vehicle.${unit.vehicle}`),
        t('tiers.fromTo', route),
        incidentTitle(incident, words),
      ]}
      due={<Age at={loan.at} />}
      actions={
        borrower !== 'other' && (
          <CommandButton label="tiers.return" command={returnUnit} given={{ loanId: loan.id }} fields={[]}>
            <p>{t('tiers.returnQuestion', { unit: loan.unit })}</p>
          </CommandButton>
        )
      }
    />
  );
}

export function Loans(): ReactNode {
  const { t } = useWords();
  const loans = useFollowed(loansHere);
  const section = (title: TextKey, shown: Shown[]): ReactNode =>
    shown.length > 0 && (
      <Section title={t(title)}>
        <ul>
          {shown.map((each) => (
            <LoanEntry key={each.loan.id} {...each} />
          ))}
        </ul>
      </Section>
    );
  if (loans.length === 0)
    return (
      <Section>
        <Empty>{t('tiers.noLoans')}</Empty>
      </Section>
    );
  return (
    <>
      {section(
        'tiers.borrowed',
        loans.filter(({ borrower }) => borrower === 'own'),
      )}
      {section(
        'tiers.lentOut',
        loans.filter(({ borrower }) => borrower !== 'own'),
      )}
    </>
  );
}
