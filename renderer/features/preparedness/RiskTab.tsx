import { ActionIcon, Button } from '@mantine/core';
import { IconHistory, IconPlus } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { hospitalKind } from '../../../shared/fleet/hospital';
import { stationKind } from '../../../shared/fleet/station';
import { hazards, type Hazard } from '../../../shared/incidents/incident';
import { describeBands, riskSheet, showRisk } from '../../../shared/preparedness/papers';
import {
  bandOf,
  confirmRisks,
  riskMatrix,
  sites,
  type RiskCell,
  type RiskRow,
} from '../../../shared/preparedness/risk';
import { showYear } from '../../../shared/preparedness/years';
import { nameOf } from '../../../shared/record/fields';
import { useSender } from '../../app/commands';
import { useWords } from '../../app/words';
import { Empty, Section } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';
import type { EditorField } from './Editor';
import { AddButton, EditButton } from './lists';
import { Toolbar, useReading, useYear } from './parts';
import { RatingDialog } from './RatingDialog';

function Heat({ cell, onClick }: { cell: RiskCell; onClick(): void }): ReactNode {
  const words = useWords();
  const band = bandOf(cell.risk);
  const year = showYear(cell.year, words);
  return (
    <button
      className="prep-heat"
      data-band={band}
      data-carried={cell.isCarried}
      title={cell.note}
      onClick={onClick}
    >
      <b>{showRisk(cell.risk, words)}</b>
      {words.t(`prep.band.${band}`)}
      {cell.isCarried && (
        <small>
          <IconHistory size={12} role="img" aria-label={words.t('prep.carriedFrom', { year })} />
          {year}
        </small>
      )}
    </button>
  );
}

export function RiskTab(): ReactNode {
  const reading = useReading();
  const { state, words } = reading;
  const { t } = words;
  const { send, refusal } = useSender();
  const [year, yearControl] = useYear(reading);
  const [open, setOpen] = useState<{ siteId: string; hazard?: Hazard }>();
  const matrix = riskMatrix(state, year);
  const shown = hazards.filter((hazard) =>
    matrix.some(({ cells }) => cells.some((cell) => cell.hazard === hazard)),
  );
  const openRow = matrix.find(({ site }) => site.id === open?.siteId);
  const known = [...state.all(stationKind), ...state.all(hospitalKind)].filter(({ retired }) => !retired);
  const siteFields: EditorField[] = [
    {
      name: 'name',
      label: 'prep.name',
      isRequired: true,
      suggestions: known.map((place) => nameOf(place)[words.language]),
    },
    { name: 'nameEn', label: 'prep.nameEn' },
  ];

  function line({ site, cells }: RiskRow): ReactNode {
    const [siteId, name] = [site.id, nameOf(site)[words.language]];
    return (
      <tr key={siteId}>
        <th scope="row">
          <div className="row">
            <bdi className="grow">{name}</bdi>
            <EditButton list={sites} fields={siteFields} item={site} name={name} />
          </div>
          {cells.some(({ isCarried }) => isCarried) && (
            <button className="link" onClick={() => void send(confirmRisks, { siteId, year })}>
              {t('prep.confirmCarried')}
            </button>
          )}
        </th>
        {shown.map((hazard) => {
          const cell = cells.find((scored) => scored.hazard === hazard);
          const rate = (): void => setOpen({ siteId, hazard });
          return (
            <td key={hazard}>
              {cell ? (
                <Heat cell={cell} onClick={rate} />
              ) : (
                <button
                  className="prep-heat"
                  aria-label={t('prep.rateCell', { site: name, hazard: t(`hazard.${hazard}`) })}
                  onClick={rate}
                >
                  —
                </button>
              )}
            </td>
          );
        })}
        <td>
          {cells.length === 0 && shown.length === 0 ? (
            <Button onClick={() => setOpen({ siteId })}>{t('prep.addHazard')}</Button>
          ) : (
            <ActionIcon
              variant="default"
              aria-label={t('prep.addHazard')}
              title={t('prep.addHazard')}
              disabled={cells.length === hazards.length}
              onClick={() => setOpen({ siteId })}
            >
              <IconPlus size={15} />
            </ActionIcon>
          )}
        </td>
      </tr>
    );
  }

  return (
    <>
      <Toolbar reading={reading} sheet={riskSheet(year)} name="prep.tab.risk">
        {yearControl}
      </Toolbar>
      <Section
        title={t('prep.matrix')}
        action={<AddButton label="prep.addSite" command={sites.add} fields={siteFields} />}
      >
        <RefusalNote refusal={refusal} />
        {matrix.length === 0 ? (
          <Empty>{t('prep.noSites')}</Empty>
        ) : (
          <div className="prep-matrix">
            <table aria-label={t('prep.matrix')}>
              <thead>
                <tr>
                  <th>{t('prep.site')}</th>
                  {shown.map((hazard) => (
                    <th key={hazard}>{t(`hazard.${hazard}`)}</th>
                  ))}
                  <td />
                </tr>
              </thead>
              <tbody>{matrix.map(line)}</tbody>
            </table>
          </div>
        )}
        <p className="dim">{describeBands(words)}</p>
      </Section>
      {openRow && (
        <RatingDialog row={openRow} hazard={open?.hazard} year={year} onClose={() => setOpen(undefined)} />
      )}
    </>
  );
}
