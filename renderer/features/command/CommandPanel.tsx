import './command.css';
import { useState, type ReactNode } from 'react';
import { holderOf } from '../../../shared/command/assignment';
import { positions, subordinatesOf, type Position } from '../../../shared/command/positions';
import { nameOf } from '../../../shared/record/fields';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Code, PanelHead, Section } from '../../ui/layout';
import { WithIncident } from '../incidents/WithIncident';
import { AssignDialog } from './AssignDialog';

interface BranchProps {
  incidentId: string;
  position: Position;
  onOpen(position: Position): void;
}

function Branch({ incidentId, position, onOpen }: BranchProps): ReactNode {
  const { t, language } = useWords();
  const holder = useSelect((state) => holderOf(state, incidentId, position));
  const below = subordinatesOf(position);
  return (
    <li>
      <button data-vacant={!holder} onClick={() => onOpen(position)}>
        <span className="grow clip">{t(`position.${position}`)}</span>
        {holder?.phone && (
          <small className="dim">
            <Code>{holder.phone}</Code>
          </small>
        )}
        <bdi className="clip">{holder ? nameOf(holder)[language] : t('ics.vacant')}</bdi>
      </button>
      {below.length > 0 && (
        <ul>
          {below.map((subordinate) => (
            <Branch key={subordinate} incidentId={incidentId} position={subordinate} onOpen={onOpen} />
          ))}
        </ul>
      )}
    </li>
  );
}

function Chart({ incidentId }: { incidentId: string }): ReactNode {
  const { t } = useWords();
  const [open, setOpen] = useState<Position>();
  const filled = useSelect(
    (state) => positions.filter((position) => holderOf(state, incidentId, position)).length,
  );
  return (
    <>
      <PanelHead title={t('ics.title')}>
        <span className="dim">{t('ics.filled', { filled, total: positions.length })}</span>
      </PanelHead>
      <Section>
        <ul className="ics-chart">
          <Branch incidentId={incidentId} position="commander" onOpen={setOpen} />
        </ul>
      </Section>
      {open && <AssignDialog incidentId={incidentId} position={open} onClose={() => setOpen(undefined)} />}
    </>
  );
}

export function CommandPanel(): ReactNode {
  return <WithIncident>{({ id }) => <Chart incidentId={id} />}</WithIncident>;
}
