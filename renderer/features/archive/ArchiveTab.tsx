import './archive.css';
import { useEffect, useRef, type ReactNode } from 'react';
import { callKind } from '../../../shared/calls/call';
import { incidentKind } from '../../../shared/incidents/incident';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Section } from '../../ui/layout';
import { CallCase, IncidentCase } from './CaseDetail';
import { CaseSearch } from './CaseSearch';
import { useArchiveView } from './view';

function Back(): ReactNode {
  const { t } = useWords();
  const button = useRef<HTMLButtonElement>(null);
  // The row that had the keyboard has gone.
  useEffect(() => button.current?.focus(), []);
  function leave(): void {
    useArchiveView.setState({ openId: '' });
    document.getElementById('panel')?.focus();
  }
  return (
    <Section>
      <button ref={button} className="link archive-link" data-reads onClick={leave}>
        {t('archive.back')}
      </button>
    </Section>
  );
}

/** Every closed call and ended incident, whether it has left the state yet or not. */
export function ArchiveTab(): ReactNode {
  const openId = useArchiveView((view) => view.openId);
  const call = useSelect((state) => state.get(callKind, openId));
  const incident = useSelect((state) => state.get(incidentKind, openId));
  if (!call && !incident) return <CaseSearch />;
  return (
    <>
      <Back />
      {call && <CallCase call={call} />}
      {incident && <IncidentCase incident={incident} />}
    </>
  );
}
