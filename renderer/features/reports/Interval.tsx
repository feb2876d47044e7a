import type { ReactNode } from 'react';
import type { Incident } from '../../../shared/incidents/incident';
import { nextSitrep } from '../../../shared/reports/due';
import { describeInterval, reportingOf, setSitrepInterval } from '../../../shared/reports/reporting';
import { MINUTE } from '../../../shared/text/dates';
import { useNow } from '../../app/clock';
import { useSender } from '../../app/commands';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { RefusalNote } from '../../ui/Note';
import { Boxes } from '../../ui/ReadOnly';

const usualHours = [null, 1, 2, 3, 4, 6, 8, 12, 24, 48, 72, 168, 0];
const hoursOf = (option: string): number | null => (option === '' ? null : Number(option));

/** The commander's interval and the next deadline, with `children` at the end of the line. */
export function Interval({ incident, children }: { incident: Incident; children: ReactNode }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { send, refusal } = useSender();
  const hours = useSelect((state) => reportingOf(state, incident.id).hours);
  const dueAt = useSelect((state) => nextSitrep(state, incident)?.dueAt);
  const now = useNow(MINUTE);
  return (
    <>
      <div className="row wrapping">
        <Boxes of={setSitrepInterval}>
          <Choice
            hideLabel
            label={t('sitrep.interval')}
            value={String(hours ?? '')}
            options={[...new Set([...usualHours, hours])].map((option) => String(option ?? ''))}
            titleOf={(option) => describeInterval(hoursOf(option), words)}
            onChange={(option) =>
              void send(setSitrepInterval, { incidentId: incident.id, hours: hoursOf(option) })
            }
          />
        </Boxes>
        <span className="grow dim">
          {dueAt === undefined
            ? t('sitrep.noneDue')
            : t(dueAt < now ? 'sitrep.overdue' : 'sitrep.nextDue', { time: words.dateTime(dueAt) })}
        </span>
        {children}
      </div>
      <RefusalNote refusal={refusal} />
    </>
  );
}
