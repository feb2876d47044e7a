import { Checkbox } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { registeredNames } from '../../../shared/fleet/register';
import { personSheet, staffColumns, staffSheet } from '../../../shared/preparedness/papers';
import { staffRecords, yearlyExercises, type StaffRecord } from '../../../shared/preparedness/training';
import { nameOf } from '../../../shared/record/fields';
import { bestMatches } from '../../../shared/text/matching';
import { searchKey } from '../../../shared/text/normalize';
import { PaperView } from '../../paper/PaperView';
import { DataTable, type TableColumn } from '../../ui/DataTable';
import { Dialog } from '../../ui/Form';
import { Empty, Section } from '../../ui/layout';
import { ListSearch } from '../../ui/ListSearch';
import { Toolbar, useReading, useYear } from './parts';

const isShort = ({ tabletops, operational }: StaffRecord): boolean =>
  tabletops < yearlyExercises.tabletops || operational < yearlyExercises.operational;

export function StaffTab(): ReactNode {
  const reading = useReading();
  const { state, words } = reading;
  const [year, yearControl] = useYear(reading);
  const [typed, setTyped] = useState('');
  const [onlyShort, setOnlyShort] = useState(false);
  const [open, setOpen] = useState<StaffRecord>();
  const everyone = staffRecords(state, year);
  const key = searchKey(typed);
  const found = key
    ? bestMatches(key, everyone, registeredNames, everyone.length).map(({ item }) => item)
    : everyone.sort((a, b) => b.exercises.length + b.courses.length - a.exercises.length - a.courses.length);
  const rows = onlyShort ? found.filter(isShort) : found;
  const columns = staffColumns.map((column): TableColumn<StaffRecord> => ({
    title: words.t(column.title),
    width: `minmax(0, ${column.width}fr)`,
    cell: (person) => column.text(person, reading),
    sortBy: (person) => column.text(person, reading),
  }));
  return (
    <>
      <Toolbar reading={reading} sheet={staffSheet(year, rows)} name="prep.tab.staff">
        {yearControl}
      </Toolbar>
      <Section fill>
        <div className="row">
          <ListSearch
            className="grow"
            label={words.t('prep.findPerson')}
            value={typed}
            onChange={(event) => setTyped(event.currentTarget.value)}
          />
          <Checkbox
            label={words.t('prep.onlyShort')}
            checked={onlyShort}
            onChange={() => setOnlyShort(!onlyShort)}
          />
        </div>
        {rows.length === 0 ? (
          <Empty>{words.t(everyone.length === 0 ? 'prep.noStaff' : 'field.nothingFound')}</Empty>
        ) : (
          <DataTable
            label={words.t('prep.tab.staff')}
            rows={rows}
            columns={columns}
            onOpen={(person) => setOpen(person)}
          />
        )}
      </Section>
      {open && (
        <Dialog size={820} title={nameOf(open)[words.language]} onClose={() => setOpen(undefined)}>
          <div className="stack">
            <PaperView
              fileName={nameOf(open)[words.language]}
              make={(reader) => personSheet(year, open.id)({ ...reading, words: reader })}
            />
          </div>
        </Dialog>
      )}
    </>
  );
}
