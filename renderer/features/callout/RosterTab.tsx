import './callout.css';
import { Button } from '@mantine/core';
import { useCallback, useState, type ReactNode } from 'react';
import { addMonths, dayAt, monthAround } from '../../../shared/callout/days';
import { renewalDue } from '../../../shared/callout/deadlines';
import { rosterPaper } from '../../../shared/callout/papers';
import { ownStaff } from '../../../shared/callout/progress';
import { onCallOn, renewRoster, uncoveredDays } from '../../../shared/callout/roster';
import type { State } from '../../../shared/record/entities';
import { nameOf } from '../../../shared/record/fields';
import { MINUTE, noonOf } from '../../../shared/text/dates';
import { useNow } from '../../app/clock';
import { useSender } from '../../app/commands';
import { currentState, useSampled, useSelect } from '../../app/record';
import { useCalendar, useWords } from '../../app/words';
import { PaperButton } from '../../paper/PaperView';
import { Section } from '../../ui/layout';
import { Note, RefusalNote } from '../../ui/Note';
import { ForSenders } from '../../ui/ReadOnly';
import { DayDialog, RotationDialog } from './RosterDialogs';

const NAMES_IN_A_DAY = 2;

function Day({
  day,
  number,
  today,
  onOpen,
}: {
  day: string;
  number: number;
  today: string;
  onOpen(day: string): void;
}): ReactNode {
  const words = useWords();
  const names = useSelect((state) => onCallOn(state, day)).map((person) => nameOf(person)[words.language]);
  const summary = words.list(names) || words.t('roster.nobody');
  return (
    <button
      aria-label={`${words.date(noonOf(day))}: ${summary}`}
      title={summary}
      aria-current={day === today && 'date'}
      data-uncovered={names.length === 0 && day >= today}
      onClick={() => onOpen(day)}
    >
      <span className="row">
        <b className="grow">{words.number(number)}</b>
        {names.length > NAMES_IN_A_DAY && <span>+{words.number(names.length - NAMES_IN_A_DAY)}</span>}
      </span>
      {names.slice(0, NAMES_IN_A_DAY).map((name, index) => (
        <span key={index} className="clip">
          <bdi>{name}</bdi>
        </span>
      ))}
      {names.length === 0 && day >= today && <span>{summary}</span>}
    </button>
  );
}

export function RosterTab(): ReactNode {
  const words = useWords();
  const { t, language } = words;
  const { send, refusal } = useSender();
  const calendar = useCalendar(language);
  const now = useNow(MINUTE);
  const today = useSelect((state) => dayAt(state, now));
  const gaps = useSampled(
    useCallback((state: State) => uncoveredDays(state, today), [today]),
    200,
  );
  const renewBy = useSelect(renewalDue);
  const hasStaff = useSelect((state) => ownStaff(state).length > 0);
  const [shown = today, setShown] = useState<string>();
  const [openDay, setOpenDay] = useState<string>();
  const [isRotating, setIsRotating] = useState(false);
  const month = monthAround(shown, calendar, language);
  const turn = (months: number) => () => setShown(addMonths(shown, months, calendar));

  return (
    <Section>
      <div className="row">
        <h3 className="grow whole" aria-live="polite">
          {month.title}
        </h3>
        <Button.Group>
          <Button data-reads variant="default" onClick={turn(-1)}>
            {t('roster.previous')}
          </Button>
          <Button data-reads variant="default" onClick={() => setShown(undefined)}>
            {t('roster.today')}
          </Button>
          <Button data-reads variant="default" onClick={turn(1)}>
            {t('roster.next')}
          </Button>
        </Button.Group>
        <Button onClick={() => setIsRotating(true)}>{t('roster.rotate')}</Button>
        <PaperButton
          fileName="on-call-roster"
          make={(paper) => rosterPaper(currentState(), monthAround(shown, calendar, paper.language), paper)}
        />
      </div>
      {!hasStaff && <Note>{t('callout.noStaff')}</Note>}
      <Note
        tone={gaps.length > 0 ? 'warning' : 'info'}
        action={
          renewBy && (
            <ForSenders of={renewRoster}>
              <button className="link whole" onClick={() => void send(renewRoster, {})}>
                {t('roster.renew')}
              </button>
            </ForSenders>
          )
        }
      >
        {gaps[0]
          ? t('roster.gaps', { total: gaps.length, day: words.date(noonOf(gaps[0])) })
          : t('roster.covered')}{' '}
        {renewBy && t('roster.renewBy', { day: words.date(renewBy) })}
      </Note>
      <RefusalNote refusal={refusal} />
      <table className="roster" aria-label={month.title}>
        <thead>
          <tr>
            {month.weekdays.map((weekday) => (
              <th key={weekday} className="dim">
                {weekday}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {month.weeks.map((week, row) => (
            <tr key={row}>
              {week.map((cell, column) => (
                <td key={column}>{cell && <Day {...cell} today={today} onOpen={setOpenDay} />}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {openDay && <DayDialog day={openDay} onClose={() => setOpenDay(undefined)} />}
      {isRotating && <RotationDialog day={gaps[0] ?? today} onClose={() => setIsRotating(false)} />}
    </Section>
  );
}
