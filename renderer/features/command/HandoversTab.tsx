import { useState, type ReactNode } from 'react';
import { seatTitle } from '../../../shared/command/assignment';
import { handoversOf } from '../../../shared/command/handover';
import { handoverPaper } from '../../../shared/command/papers';
import { nameOf } from '../../../shared/record/fields';
import { currentState, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { PaperView } from '../../paper/PaperView';
import { Empty, Section } from '../../ui/layout';
import { WithIncident } from '../incidents/WithIncident';

function Handovers({ incidentId }: { incidentId: string }): ReactNode {
  const words = useWords();
  const handovers = useSelect((state) => handoversOf(state, incidentId));
  const [chosenId, setChosenId] = useState<string>();
  const shown = handovers.find(({ id }) => id === chosenId) ?? handovers[0];
  if (!shown)
    return (
      <Section>
        <Empty>{words.t('ics.noHandovers')}</Empty>
      </Section>
    );
  return (
    <Section>
      <ul className="handovers">
        {handovers.map((handover) => (
          <li key={handover.id}>
            <button
              className="list-row"
              aria-current={handover === shown}
              onClick={() => setChosenId(handover.id)}
            >
              <span className="dim whole">{words.dateTime(handover.at)}</span>
              <b className="grow clip">{seatTitle(currentState(), handover, words)}</b>
              <span className="clip">
                {words.t('ics.fromTo', { from: nameOf(handover.from), to: nameOf(handover.to) })}
              </span>
            </button>
          </li>
        ))}
      </ul>
      <PaperView fileName="handover" make={(paper) => handoverPaper(currentState(), shown, paper)} />
    </Section>
  );
}

export function HandoversTab(): ReactNode {
  return <WithIncident>{({ id }) => <Handovers incidentId={id} />}</WithIncident>;
}
