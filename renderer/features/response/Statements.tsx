import type { ReactNode } from 'react';
import { totalsOf, withCounted } from '../../../shared/casualties/flow';
import { describeFigures } from '../../../shared/incidents/explanation';
import { incidentTitle, type Incident } from '../../../shared/incidents/incident';
import type { State } from '../../../shared/record/entities';
import { nameOf } from '../../../shared/record/fields';
import { statementSheet } from '../../../shared/response/papers';
import {
  approveStatement,
  releaseStatement,
  statementsOf,
  statementStatus,
  withdrawStatement,
  writeStatement,
  type Statement,
} from '../../../shared/response/statements';
import type { Words } from '../../../shared/text/words';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Note } from '../../ui/Note';
import { CommandButton } from './CommandButton';
import { Entry, EntryList, SheetButton, type ViewProps } from './EntryList';
import type { Field } from './form-fields';

const tones = { draft: 'open', approved: 'under-way', released: 'done', withdrawn: 'not-needed' } as const;

const wordingFields = (title: string, text: string): Field<'title' | 'text'>[] => [
  { name: 'title', label: 'statement.headline', isRequired: true, initial: title },
  { name: 'text', label: 'statement.text', type: 'paragraph', isRequired: true, initial: text },
];

function openingLines(state: State, incident: Incident, words: Words): string {
  const { startedAt } = incident;
  const figures = withCounted(incident.figures, totalsOf(state, incident.id));
  const known = describeFigures({ deaths: figures.deaths, injured: figures.injured }, words);
  const opening = words.t('statement.opening', {
    title: incidentTitle(incident, words),
    time: words.dateTime(startedAt),
  });
  return known ? `${opening} ${words.t('statement.figures', { figures: known })}` : opening;
}

function StatementEntry({ incident, statement }: ViewProps & { statement: Statement }): ReactNode {
  const words = useWords();
  const { id: statementId, incidentId, title, text, approval, release, withdrawal } = statement;
  const status = statementStatus(statement);
  const body = (
    <p className="prose">
      <bdi>{text}</bdi>
    </p>
  );
  return (
    <Entry
      title={title}
      standing={[tones[status], words.t(`statementStatus.${status}`)]}
      details={[
        approval &&
          words.t('statement.approvedAt', {
            name: nameOf(approval.commander),
            time: words.dateTime(approval.at),
          }),
        release &&
          words.t('statement.releasedAt', { outlets: release.outlets, time: words.dateTime(release.at) }),
        withdrawal?.reason,
      ]}
      actions={
        <>
          {status === 'draft' && (
            <CommandButton
              look="main"
              label="statement.approve"
              command={approveStatement}
              given={{ statementId, title, text }}
              fields={[]}
            >
              <b>{title}</b>
              {body}
            </CommandButton>
          )}
          {status === 'approved' && (
            <CommandButton
              look="main"
              label="statement.release"
              command={releaseStatement}
              given={{ statementId }}
              fields={[{ name: 'outlets', label: 'statement.outlets', isRequired: true }]}
            />
          )}
          {!release && !withdrawal && (
            <CommandButton
              look="link"
              label="response.change"
              command={writeStatement}
              given={{ incidentId, statementId }}
              fields={wordingFields(title, text)}
            >
              {approval && <Note tone="warning">{words.t('statement.editWarning')}</Note>}
            </CommandButton>
          )}
          {!withdrawal && (
            <CommandButton
              look="link"
              label="statement.withdraw"
              command={withdrawStatement}
              given={{ statementId }}
              fields={[{ name: 'reason', label: 'response.reason', isRequired: true }]}
            />
          )}
          <SheetButton incident={incident} sheet={statementSheet(statement)} />
        </>
      }
    >
      {body}
    </Entry>
  );
}

export function Statements({ incident }: ViewProps): ReactNode {
  const words = useWords();
  const statements = useSelect((state) => statementsOf(state, incident.id).reverse());
  const opening = useSelect((state) => openingLines(state, incident, words));
  return (
    <EntryList
      incident={incident}
      title="statement.heading"
      empty="statement.none"
      action={
        <CommandButton
          look="main"
          label="statement.new"
          command={writeStatement}
          given={{ incidentId: incident.id }}
          fields={wordingFields(words.t('statement.numbered', { number: statements.length + 1 }), opening)}
        />
      }
    >
      {statements.map((statement) => (
        <StatementEntry key={statement.id} incident={incident} statement={statement} />
      ))}
    </EntryList>
  );
}
