import { Button, TextInput } from '@mantine/core';
import { useCallback, useEffect, useMemo, type ReactNode } from 'react';
import { zoneOf } from '../../../shared/coding/scheme';
import { openLoadOf } from '../../../shared/distribution/load-rules';
import { inService } from '../../../shared/fleet/listing';
import { isInScope, type Scope } from '../../../shared/fleet/scope';
import { unitKind } from '../../../shared/fleet/unit';
import { townsInService } from '../../../shared/readiness/towns-in-scope';
import { townName } from '../../../shared/geography/towns';
import { measureCoverage, Nearby, readyUnits, type Gap } from '../../../shared/readiness/coverage';
import { moveUp, recallUnit } from '../../../shared/readiness/move-up';
import { suggestMoveUps, type MoveUp } from '../../../shared/readiness/suggest-move-ups';
import type { State } from '../../../shared/record/entities';
import type { Words } from '../../../shared/text/words';
import { hostNow } from '../../app/clock';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useSampled } from '../../app/record';
import { useWords } from '../../app/words';
import { showOnMap } from '../../map/map-store';
import { DataTable, type TableColumn } from '../../ui/DataTable';
import { Code, Empty, Section, Stats } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';
import { readNumber } from '../../ui/typed-values';
import { useArea } from './area';
import { AreaHead } from './AreaHead';
import { useCoverageOnMap } from './CoverageLayer';

const USUAL_MINUTES = 15;

function assess(state: State, scope: Scope, minutes: number) {
  const ready = new Nearby(readyUnits(state, hostNow()));
  const { all, inScope } = townsInService(state, scope);
  const coverage = measureCoverage(inScope, ready, minutes);
  const moves = suggestMoveUps({
    towns: all,
    ready,
    gaps: coverage.gaps,
    minutes,
    // A unit that was just moved up must not be sent on again by the same button.
    mayMove: ({ id, post }) => !post && isInScope(id, scope) && !openLoadOf(state, id),
  });
  const posted = inService(state.all(unitKind).filter(({ id, post }) => post && isInScope(id, scope)));
  return { coverage, moves, posted, ready: ready.items, minutes };
}

function gapColumns(words: Words): TableColumn<Gap & { id: string }>[] {
  const nameOf = ({ town }: Gap): string => townName(town)[words.language];
  return [
    { title: words.t('where.town'), width: 'minmax(0, 1fr)', sortBy: nameOf, cell: nameOf },
    {
      title: words.t('coverage.population'),
      width: '90px',
      isNumber: true,
      sortBy: ({ town }) => town.population,
      cell: ({ town }) => (town.population ? words.number(town.population) : words.t('figure.unknown')),
    },
    {
      title: words.t('coverage.nearest'),
      width: '130px',
      isNumber: true,
      cell: ({ nearest }) => (nearest ? <Code>{nearest.code}</Code> : '–'),
    },
    {
      title: words.t('coverage.away'),
      width: '110px',
      isNumber: true,
      sortBy: ({ nearest }) => nearest?.minutes ?? Number.MAX_VALUE,
      cell: ({ nearest }) => (nearest ? words.t('span.minutes', { value: Math.ceil(nearest.minutes) }) : '–'),
    },
  ];
}

function Suggestion({ move, onAccept }: { move: MoveUp; onAccept(): void }): ReactNode {
  const words = useWords();
  const names = (towns: MoveUp['gained']): string =>
    words.list(towns.map((town) => townName(town)[words.language]));
  const title = words.t('coverage.move', { code: move.from.unit.id, town: townName(move.to) });
  return (
    <li className="list-row">
      <div className="grow">
        <b>{title}</b>
        <p className="dim">
          {words.t('coverage.moveDetail', {
            minutes: Math.ceil(move.minutes),
            towns: names(move.gained.slice(0, 4)),
          })}{' '}
          {move.lost.length > 0 && words.t('coverage.loses', { towns: names(move.lost.slice(0, 4)) })}
        </p>
      </div>
      <span className="whole">
        {move.regained > 0
          ? words.t('coverage.regains', { total: move.regained })
          : words.t('coverage.regainsUnknown')}
      </span>
      <Button variant="default" title={title} onClick={onAccept}>
        {words.t('coverage.accept')}
      </Button>
    </li>
  );
}

export function CoverageView(): ReactNode {
  const words = useWords();
  const { t } = words;
  const area = useArea();
  const scope = useMemo(
    (): Scope => (area.kind === 'station' ? { kind: 'zone', id: zoneOf(area.id)?.id ?? '' } : area),
    [area],
  );
  const draft = useDraft('coverage', { minutes: words.number(USUAL_MINUTES) });
  const { send, refusal } = useSender();
  const { value: typedMinutes = USUAL_MINUTES, error } = readNumber(
    draft.values.minutes,
    { min: 3, max: 90, isWhole: true },
    words,
  );
  const result = useSampled(
    useCallback((state: State) => assess(state, scope, typedMinutes), [scope, typedMinutes]),
    1500,
  );
  const { coverage, moves, posted, minutes } = result;
  const gaps = useMemo(() => coverage.gaps.map((gap) => ({ ...gap, id: String(gap.town.id) })), [coverage]);
  const columns = useMemo(() => gapColumns(words), [words]);
  useEffect(() => {
    useCoverageOnMap.setState({ shown: { ...result, gaps: result.coverage.gaps } });
    return () => useCoverageOnMap.setState({ shown: null });
  }, [result]);

  const { towns, population, coveredPopulation, unknownPopulations } = coverage;
  return (
    <>
      <Section>
        <AreaHead area={scope}>
          <label htmlFor="coverage-minutes" className="dim">
            {t('coverage.minutes')}
          </label>
          <TextInput
            id="coverage-minutes"
            w={error ? 120 : 56}
            inputMode="numeric"
            error={error}
            {...draft.field('minutes')}
          />
        </AreaHead>
        <Stats
          figures={[
            [
              t('coverage.share'),
              population > 0
                ? t('callUp.share', { share: Math.floor((1000 * coveredPopulation) / population) / 10 })
                : '–',
            ],
            [t('coverage.towns'), t('registers.shown', { shown: towns - gaps.length, total: towns })],
            [t('coverage.uncovered'), words.number(population - coveredPopulation)],
          ]}
        />
        <p className="dim">
          {t('coverage.estimate')}{' '}
          {unknownPopulations > 0 && t('coverage.unknownPopulations', { total: unknownPopulations })}
        </p>
      </Section>
      {(gaps.length > 0 || posted.length > 0) && (
        <Section title={t('coverage.moveUps')}>
          <RefusalNote refusal={refusal} />
          {gaps.length > 0 && moves.length === 0 && <Empty>{t('coverage.noMoves')}</Empty>}
          <ul className="move-ups">
            {moves.map((move) => {
              const [{ lat, lon }, { fa, en }] = [move.to, townName(move.to)];
              const code = move.from.unit.id;
              return (
                <Suggestion
                  key={code}
                  move={move}
                  onAccept={() => void send(moveUp, { code, lat, lon, name: fa, nameEn: en })}
                />
              );
            })}
            {posted.map(({ id: code, post }) => (
              <li key={`posted ${code}`} className="list-row">
                <span className="grow">{t('log.movedUp', { code, place: post?.name ?? '' })}</span>
                <Button variant="subtle" onClick={() => void send(recallUnit, { code })}>
                  {t('coverage.recall')}
                </Button>
              </li>
            ))}
          </ul>
        </Section>
      )}
      <Section title={t('coverage.gaps')} fill>
        {gaps.length === 0 ? (
          <Empty>{t('coverage.noGaps', { minutes })}</Empty>
        ) : (
          <DataTable
            label={t('coverage.gaps')}
            rows={gaps}
            columns={columns}
            onOpen={({ town }) => showOnMap({ point: town, zoom: 9.5 })}
          />
        )}
      </Section>
    </>
  );
}
