import type { ReactNode } from 'react';
import { monthAround } from '../../../shared/callout/days';
import { calendarOf, isPressing, type Duty } from '../../../shared/preparedness/calendar';
import { describeStanding, describeWindow } from '../../../shared/preparedness/listings';
import { calendarSheet } from '../../../shared/preparedness/papers';
import { dayIn, lastDayOf } from '../../../shared/preparedness/years';
import type { TextKey } from '../../../shared/text/catalogue';
import { useWords } from '../../app/words';
import { Section, Stats } from '../../ui/layout';
import { showTab } from '../../ui/Tabbed';
import { Marked, Toolbar, useReading, useYear } from './parts';

const tabOf: Record<Duty['kind'], TextKey> = {
  review: 'prep.tab.plan',
  workshop: 'prep.tab.plan',
  lesson: 'prep.tab.plan',
  tabletop: 'prep.tab.training',
  operational: 'prep.tab.training',
  risk: 'prep.tab.risk',
  stock: 'prep.tab.stock',
  agreement: 'prep.tab.partners',
};

const goTo = ({ kind }: Duty): void => showTab('prep.title', tabOf[kind]);

function PressingDuty({ duty }: { duty: Duty }): ReactNode {
  const words = useWords();
  return (
    <li>
      <button className="list-row prep-duty" onClick={() => goTo(duty)}>
        <Marked standing={duty.standing}>{describeStanding(duty, words)}</Marked>
        <span className="grow clip">
          <b>{words.t(`prep.duty.${duty.kind}`)}</b> <bdi className="dim">{duty.about?.(words)}</bdi>
        </span>
        <span className="dim whole">{describeWindow(duty, words)}</span>
      </button>
    </li>
  );
}

function MonthDuty({ duty }: { duty: Duty }): ReactNode {
  const words = useWords();
  const about = duty.about?.(words);
  return (
    <li>
      <button
        title={[about, describeWindow(duty, words)].filter(Boolean).join('\n')}
        onClick={() => goTo(duty)}
      >
        <b>{words.t(`prep.duty.${duty.kind}`)}</b>
        {about && <bdi className="dim clip">{about}</bdi>}
        <Marked standing={duty.standing}>{describeStanding(duty, words)}</Marked>
      </button>
    </li>
  );
}

export function CalendarTab(): ReactNode {
  const reading = useReading();
  const { state, today, words } = reading;
  const [year, yearControl] = useYear(reading, 1);
  const duties = calendarOf(state, year, today);
  const pressing = duties.filter(isPressing);
  return (
    <>
      <Toolbar reading={reading} sheet={calendarSheet(year)} name="prep.tab.calendar">
        {yearControl}
      </Toolbar>
      <Section>
        <Stats
          figures={(['overdue', 'due', 'later', 'done'] as const).map((standing) => [
            words.t(`prep.standing.${standing}`),
            words.number(duties.filter((duty) => duty.standing === standing).length),
          ])}
        />
      </Section>
      {pressing.length > 0 && (
        <Section title={words.t('prep.pressing')}>
          <ul>
            {pressing.map((duty, index) => (
              <PressingDuty key={index} duty={duty} />
            ))}
          </ul>
        </Section>
      )}
      <Section title={words.t('prep.months')}>
        <ol className="prep-months">
          {Array.from({ length: 12 }, (_, index) => {
            const [first, last] = [dayIn(year, index + 1), lastDayOf(year, index + 1)];
            const isInMonth = (day: string): boolean => day >= first && day <= last;
            return (
              <li key={first} aria-current={isInMonth(today) && 'date'}>
                <h3>{monthAround(first, 'jalali', words.language).title}</h3>
                <ul>
                  {duties
                    .filter(({ by }) => isInMonth(by))
                    .map((duty, place) => (
                      <MonthDuty key={place} duty={duty} />
                    ))}
                </ul>
              </li>
            );
          })}
        </ol>
        {duties.some(({ standing }) => standing === 'unrecorded') && (
          <p className="dim">{words.t('prep.unrecordedHint')}</p>
        )}
      </Section>
    </>
  );
}
