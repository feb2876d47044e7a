import { explainCode, macroRegionTitle, zoneTitle } from '../../../shared/coding/explain-code';
import { parseCode } from '../../../shared/coding/parse-code';
import { scheme, zones } from '../../../shared/coding/scheme';
import { hospitalKind } from '../../../shared/fleet/hospital';
import { registeredNames } from '../../../shared/fleet/register';
import { stationKind, stationNames } from '../../../shared/fleet/station';
import { unitKind, unitNames } from '../../../shared/fleet/unit';
import { nameOf } from '../../../shared/record/fields';
import { bestMatches } from '../../../shared/text/matching';
import type { SearchHit, SearchQuery } from '../../app/feature';
import { findTowns, TOWN_ZOOM } from '../../map/LocationField';
import { showOnMap } from '../../map/map-store';
import { goTo, type Focus } from './focus';

const MOST_OF_A_KIND = 6;
const heldZones = zones.filter((zone) => zone.universities.length > 0);

function hit(focus: Focus, rank: number, text: Pick<SearchHit, 'title' | 'detail' | 'code'>): SearchHit {
  return { id: Object.values(focus).join('/'), rank, ...text, open: () => goTo(focus) };
}

/** A valid code that names nothing in the record is still explained. */
function explainTyped({ typed, state, words }: SearchQuery): SearchHit[] {
  const parsed = parseCode(typed);
  if (parsed.kind === 'invalid') return [];
  if ((state.get(unitKind, parsed.code) ?? state.get(stationKind, parsed.code))?.retired === false) return [];
  const open = (): void => void ('zone' in parsed && goTo({ kind: 'zone', id: parsed.zone.id }));
  return [
    {
      id: 'code',
      code: parsed.code,
      title: explainCode(parsed, words),
      detail: words.t('search.code'),
      rank: 0.5,
      open,
    },
  ];
}

export function searchFleet(query: SearchQuery): SearchHit[] {
  const { key, state, words } = query;
  const { t, language } = words;
  return [
    ...explainTyped(query),
    ...findTowns(key, words).map(({ town, ...found }) => ({
      ...found,
      open: () => showOnMap({ point: town, zoom: TOWN_ZOOM }),
    })),
    ...bestMatches(key, scheme.macroRegions, ({ name }) => [name.fa, name.en], 2).map(
      ({ item: { number }, rank }) =>
        hit({ kind: 'macro-region', number }, rank, { title: macroRegionTitle(number, words), detail: '' }),
    ),
    ...bestMatches(key, heldZones, ({ id, name }) => [id, name.fa, name.en], 2).map(({ item, rank }) =>
      hit({ kind: 'zone', id: item.id }, rank, { code: item.id, title: zoneTitle(item, words), detail: '' }),
    ),
    ...bestMatches(key, state.all(stationKind), stationNames, MOST_OF_A_KIND).map(({ item, rank }) =>
      hit({ kind: 'station', id: item.id }, rank, {
        code: item.id,
        title: nameOf(item)[language],
        detail: t('fleet.station'),
      }),
    ),
    ...bestMatches(key, state.all(unitKind), unitNames, MOST_OF_A_KIND).map(({ item, rank }) =>
      hit({ kind: 'unit', id: item.id }, rank, {
        code: item.id,
        title: t(`vehicle.${item.vehicle}`),
        detail: t(`status.${item.status}`),
      }),
    ),
    ...bestMatches(key, state.all(hospitalKind), registeredNames, 3).map(({ item, rank }) =>
      hit({ kind: 'hospital', id: item.id }, rank, {
        title: nameOf(item)[language],
        detail: t('fleet.hospital'),
      }),
    ),
  ];
}
