import type { Words } from '../text/words';
import type { InvalidCode, NationalCode, StationCode, UnitCode } from './parse-code';
import { findMacroRegion, scheme, type Zone } from './scheme';

export function macroRegionTitle(number: number, words: Words): string {
  return words.t('region.macroRegionTitle', { number, name: findMacroRegion(number)?.name ?? '' });
}

export function zoneTitle(zone: Zone, words: Words): string {
  const number = Number(zone.id.at(-1));
  return zone.universities.length > 0
    ? words.t('region.zoneTitle', { number, name: zone.name })
    : words.t('region.zoneNumber', { number });
}

function explainOfficial(code: string, words: Words): string {
  return words.t('code.official', {
    role: scheme.officials[code.slice(2)] ?? words.t('code.unassigned'),
    tier: scheme.officialTiers[code.slice(0, 2)] ?? '',
  });
}

function explainPlaced(parsed: StationCode | UnitCode, words: Words): string {
  const what =
    parsed.kind === 'station'
      ? words.t('code.station', { number: parsed.number })
      : words.t(parsed.station ? 'code.stationVehicle' : 'code.zoneVehicle', {
          vehicle: words.t(`vehicle.${parsed.vehicle}`),
          station: parsed.station ?? '',
        });
  return [what, zoneTitle(parsed.zone, words), macroRegionTitle(parsed.zone.macroRegion, words)].join(' · ');
}

/** What a code means, or why it means nothing. */
export function explainCode(parsed: NationalCode | InvalidCode, words: Words): string {
  switch (parsed.kind) {
    case 'invalid':
      return words.t(`refusal.${parsed.problem}`, parsed.values);
    case 'station':
    case 'unit':
      return explainPlaced(parsed, words);
    case 'official':
      return explainOfficial(parsed.code, words);
    case 'official-vehicle':
      return words.t('code.officialVehicle', { official: explainOfficial(parsed.code.slice(1), words) });
    case 'centre':
    case 'radio':
      return scheme[parsed.kind === 'centre' ? 'centres' : 'radio'][parsed.code]?.[words.language] ?? '';
  }
}

export function codeWarning(parsed: NationalCode | InvalidCode, words: Words): string | undefined {
  return 'zone' in parsed && parsed.zone.universities.length === 0
    ? words.t('code.unheldZone', { zone: parsed.zone.id })
    : undefined;
}
