import { Button, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { seatTitle } from '../../../shared/command/assignment';
import {
  dutiesOf,
  isCurrent,
  setShiftLimit,
  shiftHours,
  shiftLimitOf,
  timeOnDuty,
  type Duty,
  type Stint,
} from '../../../shared/command/duty';
import { nameOf } from '../../../shared/record/fields';
import { formatDuration, HOUR } from '../../../shared/text/dates';
import { useNow } from '../../app/clock';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { currentState, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { DataTable, type TableColumn } from '../../ui/DataTable';
import { Empty, Section, Swatch } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';
import { readNumber, typedNumber } from '../../ui/typed-values';
import { Boxes } from '../../ui/ReadOnly';
import { WithIncident } from '../incidents/WithIncident';

function ShiftLimit({ limit }: { limit: number }): ReactNode {
  const words = useWords();
  const draft = useDraft('shift-limit', { hours: typedNumber(limit, words) });
  const { send, refusal } = useSender(draft);
  const { value: hours, error } = readNumber(draft.values.hours, { ...shiftHours, isWhole: true }, words);
  return (
    <Section>
      <form
        className="row ics-tools"
        onSubmit={(event) => {
          event.preventDefault();
          if (hours) void send(setShiftLimit, { hours }).then((accepted) => accepted && draft.clear());
        }}
      >
        <Boxes of={setShiftLimit}>
          <TextInput
            w={160}
            label={words.t('ics.shiftLimit')}
            inputMode="numeric"
            error={error}
            {...draft.field('hours')}
          />
          <Button type="submit" variant="default" disabled={!hours || hours === limit}>
            {words.t('ics.save')}
          </Button>
        </Boxes>
        <p className="grow dim">{words.t('ics.hoursHint')}</p>
      </form>
      <RefusalNote refusal={refusal} />
    </Section>
  );
}

function Hours({ incidentId }: { incidentId: string }): ReactNode {
  const words = useWords();
  const { t, language } = words;
  const now = useNow(5000);
  const limit = useSelect(shiftLimitOf);
  const isHere = ({ seat }: Stint): boolean => seat.incidentId === incidentId;
  const shift = ({ onDutySince }: Duty): number =>
    onDutySince === undefined ? -1 : Math.max(0, now - onDutySince);
  const total = ({ stints }: Duty): number => timeOnDuty(stints.filter(isHere), now);
  const clock = (ms: number): string => words.digits(formatDuration(ms).slice(0, -3));
  const rows = useSelect(dutiesOf)
    .filter(({ stints }) => stints.some(isHere))
    .sort((a, b) => shift(b) - shift(a));

  const columns: TableColumn<Duty>[] = [
    {
      title: t('ics.holder'),
      width: 'minmax(0, 2fr)',
      sortBy: ({ holder }) => nameOf(holder)[language],
      cell: ({ holder }) => <bdi>{nameOf(holder)[language]}</bdi>,
    },
    {
      title: t('ics.holdsNow'),
      width: 'minmax(0, 3fr)',
      cell: ({ stints }) => {
        const held = words.list(
          stints.filter(isCurrent).map(({ seat }) => seatTitle(currentState(), seat, words)),
        );
        return held ? <span title={held}>{held}</span> : <span className="dim">{t('ics.offDuty')}</span>;
      },
    },
    {
      title: t('ics.thisShift'),
      width: '130px',
      isNumber: true,
      sortBy: shift,
      cell: (duty) => (
        <>
          {shift(duty) >= limit * HOUR && <Swatch colour="red">{t('ics.overLimit')}</Swatch>}{' '}
          {shift(duty) < 0 ? '—' : clock(shift(duty))}
        </>
      ),
    },
    {
      title: t('ics.inAll'),
      width: '96px',
      isNumber: true,
      sortBy: total,
      cell: (duty) => clock(total(duty)),
    },
  ];

  return (
    <>
      <ShiftLimit limit={limit} />
      <Section fill>
        {rows.length > 0 ? (
          <DataTable label={t('ics.tab.hours')} rows={rows} columns={columns} />
        ) : (
          <Empty>{t('ics.noHours')}</Empty>
        )}
      </Section>
    </>
  );
}

export function HoursTab(): ReactNode {
  return <WithIncident>{({ id }) => <Hours incidentId={id} />}</WithIncident>;
}
