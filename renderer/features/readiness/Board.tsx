import { memo, useCallback, useDeferredValue, useMemo, type ReactNode } from 'react';
import { findMacroRegion, vehicleTypes, zoneOf, type VehicleType } from '../../../shared/coding/scheme';
import { inService } from '../../../shared/fleet/listing';
import { readinessClasses, readinessOf, type Readiness } from '../../../shared/fleet/readiness';
import { isInScope } from '../../../shared/fleet/scope';
import { stationKind, stationNames } from '../../../shared/fleet/station';
import { unitKind, unitNames, type Unit } from '../../../shared/fleet/unit';
import { isStale, summarize } from '../../../shared/readiness/board';
import { byId, type State } from '../../../shared/record/entities';
import { nameOf } from '../../../shared/record/fields';
import { MINUTE } from '../../../shared/text/dates';
import { bestMatches } from '../../../shared/text/matching';
import { searchKey } from '../../../shared/text/normalize';
import type { Words } from '../../../shared/text/words';
import { useNow } from '../../app/clock';
import { useDraft } from '../../app/draft';
import { currentState, useSampled } from '../../app/record';
import { useWords } from '../../app/words';
import { Choice, Segments } from '../../ui/Choice';
import { DataTable } from '../../ui/DataTable';
import { Empty, Section, Stats } from '../../ui/layout';
import { ListSearch } from '../../ui/ListSearch';
import { goTo, type Focus } from '../fleet/focus';
import { drillTo, isInArea, useArea, type Area } from './area';
import { AreaHead } from './AreaHead';
import { groupColumns, unitColumns, type Group } from './columns';

const views = ['areas', 'vehicles', 'units'] as const;

interface Filter {
  view: (typeof views)[number];
  search: string;
  vehicle: VehicleType | '';
  state: Readiness | 'stale' | '';
}

interface Grouping extends Group {
  groupOf(unit: Unit): string;
  focusOf(id: string): Focus;
}

function groupingBelow(area: Area, words: Words): Grouping {
  const { language } = words;
  if (area.kind === 'country') {
    return {
      title: words.t('centre.macroRegion'),
      groupOf: ({ id }) => String(zoneOf(id)?.macroRegion).padStart(2, '0'),
      nameOf: (id) => `${words.number(Number(id))} · ${findMacroRegion(Number(id))?.name[language]}`,
      focusOf: (id) => ({ kind: 'macro-region', number: Number(id) }),
    };
  }
  if (area.kind === 'macro-region') {
    return {
      title: words.t('region.zones'),
      groupOf: ({ id }) => zoneOf(id)?.id ?? '',
      codeOf: (id) => id,
      nameOf: (id) => zoneOf(id)?.name[language] ?? '',
      focusOf: (id) => ({ kind: 'zone', id }),
    };
  }
  return {
    title: words.t('fleet.station'),
    groupOf: ({ station }) => station ?? '',
    codeOf: (id) => id,
    nameOf: (id) => {
      const station = currentState().get(stationKind, id);
      return station ? nameOf(station)[language] : words.t('fleet.noBase');
    },
    focusOf: (id) => (id ? { kind: 'station', id } : area),
  };
}

function matching(
  units: readonly Unit[],
  { vehicle, state }: Pick<Filter, 'vehicle' | 'state'>,
  key: string,
  now: number,
): readonly Unit[] {
  const filtered = units.filter(
    (unit) =>
      (!vehicle || unit.vehicle === vehicle) &&
      (!state || (state === 'stale' ? isStale(unit, now) : readinessOf(unit.status) === state)),
  );
  if (key === '') return filtered;
  const stations = bestMatches(key, currentState().all(stationKind), stationNames, Infinity);
  const inStation = new Set(stations.map(({ item }) => item.id));
  const found = new Set(bestMatches(key, filtered, unitNames, Infinity).map(({ item }) => item));
  return filtered.filter((unit) => found.has(unit) || inStation.has(unit.station ?? ''));
}

const openUnit = ({ id }: Unit): void => goTo({ kind: 'unit', id });

/** Typing in the filter renders the board before the rows have changed. */
const UnitTable = memo(DataTable<Unit>);

export function Board(): ReactNode {
  const words = useWords();
  const { t } = words;
  const area = useArea();
  const now = useNow(MINUTE);
  const draft = useDraft<Filter>('board', { view: 'areas', search: '', vehicle: '', state: '' });
  const { vehicle, state, search } = draft.values;
  const key = useDeferredValue(searchKey(search));
  const view =
    draft.values.view === 'areas' && (area.kind === 'station' || key !== '') ? 'units' : draft.values.view;

  const inArea = useSampled(
    useCallback(
      (record: State) => inService(record.all(unitKind).filter((unit) => isInArea(unit, area))),
      [area],
    ),
    500,
  );
  const units = useMemo(
    () => matching(inArea, { vehicle, state }, key, now),
    [inArea, vehicle, state, key, now],
  );
  const [total] = useMemo(() => summarize(units, () => '', now, ['']), [units, now]);
  const grouping = useMemo(() => groupingBelow(area, words), [area, words]);
  const rows = useMemo(() => {
    if (view === 'vehicles') return summarize(units, (unit) => unit.vehicle, now, vehicleTypes);
    // A station with no unit at all is the emptiest of gaps, so it has a row too.
    const stations =
      area.kind === 'zone' && !vehicle && !state
        ? inService(
            currentState()
              .all(stationKind)
              .filter(({ id }) => isInScope(id, area)),
          )
        : [];
    return view === 'areas'
      ? summarize(
          units,
          grouping.groupOf,
          now,
          stations.map(({ id }) => id),
        ).sort(byId)
      : [];
  }, [view, units, grouping, area, vehicle, state, now]);
  const columns = useMemo(
    () => ({
      areas: groupColumns(grouping, words),
      vehicles: groupColumns(
        { title: words.t('board.vehicle'), nameOf: (id) => words.t(`vehicle.${id as VehicleType}`) },
        words,
      ),
      units: unitColumns(now, words),
    }),
    [grouping, words, now],
  );

  const label = t(`board.${view}`);
  return (
    <>
      <Section>
        <AreaHead area={area} />
        <Stats
          figures={[
            ...readinessClasses.map((readiness): [string, string] => [
              t(`readiness.${readiness}`),
              words.number(total?.[readiness] ?? 0),
            ]),
            [t('board.stale'), words.number(total?.stale ?? 0)],
          ]}
        />
      </Section>
      <Section fill>
        <div className="board-filters">
          <Segments
            hideLabel
            label={t('board.view')}
            value={view}
            options={views}
            titleOf={(option) => t(`board.${option}`)}
            onChange={(chosen) => draft.set({ view: chosen })}
          />
          <ListSearch
            label={t('registers.filter')}
            placeholder={t('search.label')}
            {...draft.field('search')}
          />
          <Choice
            hideLabel
            label={t('board.vehicle')}
            value={vehicle}
            options={['', ...vehicleTypes]}
            titleOf={(option) => t(option ? `vehicle.${option}` : 'board.anyVehicle')}
            onChange={(chosen) => draft.set({ vehicle: chosen })}
          />
          <Choice
            hideLabel
            label={t('fleet.status')}
            value={state}
            options={['', ...readinessClasses, 'stale']}
            titleOf={(option) =>
              t(
                option === ''
                  ? 'board.anyStatus'
                  : option === 'stale'
                    ? 'board.stale'
                    : `readiness.${option}`,
              )
            }
            onChange={(chosen) => draft.set({ state: chosen })}
          />
        </div>
        {units.length === 0 && <Empty>{t(inArea.length > 0 ? 'field.nothingFound' : 'board.empty')}</Empty>}
        {view === 'units' ? (
          <UnitTable label={label} rows={units} columns={columns.units} onOpen={openUnit} />
        ) : (
          <DataTable
            key={view}
            label={label}
            rows={rows}
            columns={columns[view]}
            onOpen={({ id }) =>
              view === 'areas'
                ? drillTo(grouping.focusOf(id))
                : draft.set({ vehicle: id as VehicleType, view: 'units' })
            }
          />
        )}
      </Section>
    </>
  );
}
