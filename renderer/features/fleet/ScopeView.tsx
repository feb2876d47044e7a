import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useMemo, type ReactNode } from 'react';
import { macroRegionTitle, zoneTitle } from '../../../shared/coding/explain-code';
import { scheme, zoneOf, zones, zonesOfUniversity, type Zone } from '../../../shared/coding/scheme';
import { inService } from '../../../shared/fleet/listing';
import { isInScope, type Scope } from '../../../shared/fleet/scope';
import { stationKind } from '../../../shared/fleet/station';
import { tallyOf } from '../../../shared/fleet/tally';
import { unitKind } from '../../../shared/fleet/unit';
import type { State } from '../../../shared/record/entities';
import type { Words } from '../../../shared/text/words';
import { useRecord, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Code, Empty, PanelHead, Section } from '../../ui/layout';
import { VirtualList } from '../../ui/VirtualList';
import { startAdding } from './AddForm';
import { goTo, shapesOf } from './focus';
import { ReadinessCounts, ReadinessGauge } from './Readiness';
import { StationRow, UnitRows } from './rows';

export function scopeTitle(scope: Scope, words: Words): string {
  if (scope.kind === 'macro-region') return macroRegionTitle(scope.number, words);
  const zone = scope.kind === 'zone' && zoneOf(scope.id);
  return zone ? zoneTitle(zone, words) : words.t('region.country');
}

function ScopeRow({ scope, mark, name }: { scope: Scope; mark: ReactNode; name: string }): ReactNode {
  const tally = useSelect((state) => tallyOf(state, scope));
  return (
    <li>
      <button className="list-row" onClick={() => goTo(scope)}>
        <span className="scope-mark">{mark}</span>
        <span className="grow clip">{name}</span>
        <ReadinessCounts count={tally} />
      </button>
    </li>
  );
}

function MacroRegions(): ReactNode {
  const words = useWords();
  return (
    <Section title={words.t('region.macroRegions')}>
      <ul>
        {scheme.macroRegions.map(({ number, name }) => (
          <ScopeRow
            key={number}
            scope={{ kind: 'macro-region', number }}
            mark={words.number(number)}
            name={name[words.language]}
          />
        ))}
      </ul>
    </Section>
  );
}

function Zones({ macroRegion }: { macroRegion: number }): ReactNode {
  const words = useWords();
  const shown = useSelect((state) =>
    zones.filter(
      ({ id, ...zone }) =>
        zone.macroRegion === macroRegion &&
        (zone.universities.length > 0 || Object.values(tallyOf(state, { kind: 'zone', id })).some(Boolean)),
    ),
  );
  return (
    <Section title={words.t('region.zones')}>
      <ul>
        {shown.map((zone) => (
          <ScopeRow
            key={zone.id}
            scope={{ kind: 'zone', id: zone.id }}
            mark={<Code>{zone.id}</Code>}
            name={zone.name[words.language] || zoneTitle(zone, words)}
          />
        ))}
      </ul>
    </Section>
  );
}

function boundaryCaveats(zone: Zone | undefined, state: State, words: Words): string {
  if (!zone) return '';
  const sharing = zonesOfUniversity(zone.universities[0]?.id ?? '').map(({ id }) => id);
  const isApproximate = shapesOf({ kind: 'zone', id: zone.id }, state).some(
    ({ properties }) => properties?.approximate,
  );
  return [
    isApproximate ? words.t('region.approximate') : '',
    sharing.length > 1 ? words.t('region.sharedArea', { zones: sharing.join(', ') }) : '',
  ]
    .join(' ')
    .trim();
}

function ZoneContents({ scope }: { scope: Scope & { kind: 'zone' } }): ReactNode {
  const words = useWords();
  const everyStation = useRecord(({ state }) => state.all(stationKind));
  const stations = useMemo(
    () => inService(everyStation.filter(({ id }) => isInScope(id, scope))),
    [everyStation, scope],
  );
  const zoneVehicles = useSelect((state) =>
    inService(state.all(unitKind).filter(({ id }) => id.startsWith(`${scope.id}00`))),
  );
  const caveats = useSelect((state) => boundaryCaveats(zoneOf(scope.id), state, words));
  return (
    <>
      {zoneVehicles.length > 0 && (
        <Section title={words.t('region.zoneVehicles')}>
          <UnitRows units={zoneVehicles} />
        </Section>
      )}
      <Section title={words.t('region.stations')} fill>
        {caveats && <p className="dim">{caveats}</p>}
        <VirtualList items={stations}>{(station) => <StationRow station={station} />}</VirtualList>
      </Section>
    </>
  );
}

/** Apart from the lists, so that a change of the totals does not render every row again. */
function Totals({ scope }: { scope: Scope }): ReactNode {
  const { t } = useWords();
  const tally = useSelect((state) => tallyOf(state, scope));
  return (
    <Section>
      {Object.values(tally).some(Boolean) ? (
        <ReadinessGauge count={tally} />
      ) : (
        <Empty>{t('region.noStations')}</Empty>
      )}
    </Section>
  );
}

export function ScopeView({ scope }: { scope: Scope }): ReactNode {
  const words = useWords();
  const total = useSelect((state) => tallyOf(state, scope).stations);
  return (
    <>
      <PanelHead title={scopeTitle(scope, words)} detail={words.t('region.stationCount', { total })}>
        <Button
          variant="default"
          leftSection={<IconPlus size={14} />}
          onClick={() => startAdding({ code: scope.kind === 'zone' ? scope.id : '' })}
        >
          {words.t('fleet.add')}
        </Button>
      </PanelHead>
      <Totals scope={scope} />
      {scope.kind === 'country' && <MacroRegions />}
      {scope.kind === 'macro-region' && <Zones macroRegion={scope.number} />}
      {scope.kind === 'zone' && <ZoneContents scope={scope} />}
    </>
  );
}
