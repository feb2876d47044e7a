import { Button } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { formB } from '../../../shared/assessments/damage';
import { formAPaper, formBPaper, harmFigures } from '../../../shared/assessments/damage-paper';
import { damageOf, isDamaged, type Damage } from '../../../shared/assessments/facility';
import type { Incident } from '../../../shared/incidents/incident';
import { nameOf } from '../../../shared/record/fields';
import type { Words } from '../../../shared/text/words';
import { useDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { showOnMap } from '../../map/map-store';
import { PaperButton, PaperView } from '../../paper/PaperView';
import { Segments } from '../../ui/Choice';
import { DataTable, type TableColumn } from '../../ui/DataTable';
import { Empty, Section, Stats } from '../../ui/layout';
import { DamageForm } from './DamageForm';
import { DamageSymbol, severityOf } from './DamageSymbol';

function columnsOf(words: Words): TableColumn<Damage>[] {
  const { t } = words;
  const text = (title: string, width: string, read: (row: Damage) => string): TableColumn<Damage> => ({
    title,
    width,
    sortBy: read,
    cell: (row) => <bdi title={read(row)}>{read(row)}</bdi>,
  });
  return [
    text(t('damage.name'), 'minmax(0, 1.6fr)', (row) => nameOf(row)[words.language]),
    text(t('damage.type'), 'minmax(0, 1fr)', ({ type }) => t(`facility.${type}`)),
    ...harmFigures.map((name) => ({
      title: t(`damageShort.${name}`),
      width: name.startsWith('staff') ? '56px' : '84px',
      isNumber: true,
      sortBy: (row: Damage) => row[name] ?? -1,
      cell: (row: Damage) => (row[name] === null ? '–' : words.number(row[name])),
    })),
    {
      title: t('damageShort.canServe'),
      width: '70px',
      sortBy: ({ canServe }) => Number(canServe),
      cell: (row) => (
        <span className="row">
          {isDamaged(row) && <DamageSymbol severity={severityOf(row)} size={16} />}
          {t(row.canServe ? 'rapid.yes' : 'rapid.no')}
        </span>
      ),
    },
  ];
}

const forms = ['damage.formA', 'damage.formB'] as const;
const totals = ['damaged', 'notServing', 'staffDead', 'staffInjured'] as const;

export function DamageView({ incident }: { incident: Incident }): ReactNode {
  const words = useWords();
  const { t } = words;
  const rows = useSelect((state) => damageOf(state, incident.id));
  const view = useDraft<{ form: (typeof forms)[number]; editing: string }>(`damage-view/${incident.id}`, {
    form: 'damage.formA',
    editing: '',
  });
  const { form, editing } = view.values;
  const columns = useMemo(() => columnsOf(words), [words]);
  const row = rows.find(({ id }) => id === editing);
  if (row || editing === 'new')
    return <DamageForm key={editing} incident={incident} row={row} onClose={view.clear} />;

  const { total } = formB(rows);
  const switcher = (
    <Segments
      hideLabel
      label={t('damage.title')}
      value={form}
      options={forms}
      titleOf={(option) => t(option)}
      onChange={(chosen: (typeof forms)[number]) => view.set({ form: chosen })}
    />
  );
  if (form === 'damage.formB')
    return (
      <Section>
        <PaperView fileName="damage-form-b" make={(inWords) => formBPaper(incident, rows, inWords)}>
          {switcher}
        </PaperView>
      </Section>
    );
  return (
    <Section fill>
      <div className="row wrapping">
        {switcher}
        <span className="grow" />
        <PaperButton fileName="damage-form-a" make={(inWords) => formAPaper(incident, rows, inWords)} />
        <Button onClick={() => view.set({ editing: 'new' })}>{t('damage.add')}</Button>
      </div>
      {rows.length === 0 ? (
        <Empty>{t('damage.none')}</Empty>
      ) : (
        <>
          <Stats
            figures={totals.map((name) => [
              t(`damageSum.${name}`),
              total[name] === null ? '–' : words.number(total[name]),
            ])}
          />
          <DataTable
            label={t('damage.formA')}
            rows={rows}
            columns={columns}
            onOpen={(picked) => {
              view.set({ editing: picked.id });
              showOnMap({ point: picked, zoom: 12 });
            }}
          />
        </>
      )}
    </Section>
  );
}
