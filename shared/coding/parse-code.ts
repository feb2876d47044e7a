import { Refusal, type RefusalCode } from '../record/refusal';
import { stripDirectionMarks, toLatinDigits } from '../text/normalize';
import type { TextValues } from '../text/words';
import { scheme, zoneOf, type VehicleType, type Zone } from './scheme';

interface Placed {
  code: string;
  zone: Zone;
  zoneDigit: number;
  spoken: string;
}
export type StationCode = Placed & { kind: 'station'; number: number };
export type UnitCode = Placed & { kind: 'unit'; vehicle: VehicleType; station: string | null };
export type NationalCode =
  StationCode | UnitCode | { kind: 'official' | 'official-vehicle' | 'centre' | 'radio'; code: string };

export interface InvalidCode {
  kind: 'invalid';
  problem: RefusalCode;
  values: TextValues;
}

const invalid = (problem: RefusalCode, values: TextValues = {}): InvalidCode => ({
  kind: 'invalid',
  problem,
  values,
});

function parseLettered(letters: string, digits: string): NationalCode | InvalidCode {
  const series = scheme.series.find((candidate) => candidate.letters === letters);
  if (!series) return invalid('code.letter', { letters });
  if (digits.length < 3 || digits.length > 4) return invalid('code.length');
  const code = `${letters}-${digits}`;
  const zone = zoneOf(code);
  if (!zone) return invalid(digits.startsWith('1') ? 'code.zoneCommand' : 'code.zoneUndefined');

  const placed = { code, zone, zoneDigit: Number(digits[0]), spoken: `${series.spoken} ${digits}` };
  const number = Number(digits.slice(1, 3));
  const vehicleDigit = digits[3];
  if (vehicleDigit === undefined)
    return number === 0 ? invalid('code.stationZero') : { kind: 'station', ...placed, number };
  const vehicle = scheme.vehicles[number === 0 ? 'zone' : 'station'][vehicleDigit];
  if (!vehicle) return invalid('code.vehicleZero');
  return { kind: 'unit', ...placed, vehicle, station: number === 0 ? null : code.slice(0, -1) };
}

const isOfficial = (digits: string): boolean =>
  /^\d\d[1-9]$/.test(digits) && !!scheme.officialTiers[digits.slice(0, 2)];

function parseNumeric(code: string): NationalCode | InvalidCode {
  if (scheme.radio[code]) return { kind: 'radio', code };
  if (scheme.centres[code]) return { kind: 'centre', code };
  if (isOfficial(code)) return { kind: 'official', code };
  if (code.startsWith('1') && isOfficial(code.slice(1))) return { kind: 'official-vehicle', code };
  return invalid(code.startsWith('10-') ? 'code.radio' : 'code.number');
}

function tidy(typed: string): string {
  return toLatinDigits(stripDirectionMarks(typed))
    .toUpperCase()
    .replace(/[\s\u200c\p{Pd}−ـ]+/gu, ' ')
    .trim();
}

/** Reads a code as people type and paste it: any case, dash, spacing or script of digits. */
export function parseCode(typed: string): NationalCode | InvalidCode {
  const text = tidy(typed);
  if (text === '') return invalid('code.empty');
  const lettered = /^([A-Z]{1,9}) ?([\d ]*)$/.exec(text);
  if (lettered) return parseLettered(lettered[1] ?? '', (lettered[2] ?? '').replaceAll(' ', ''));
  return /^\d+( \d+)?$/.test(text) ? parseNumeric(text.replace(' ', '-')) : invalid('code.shape');
}

/** The station or unit that a typed code names; anything else is refused with its cause. */
export function requireCode<Kind extends 'station' | 'unit'>(
  typed: string,
  kind: Kind,
): Extract<NationalCode, { kind: Kind }> {
  const parsed = parseCode(typed);
  if (parsed.kind === 'invalid') throw new Refusal(parsed.problem, parsed.values);
  if (parsed.kind !== kind)
    throw new Refusal(kind === 'unit' ? 'code.notUnit' : 'code.notStation', { code: parsed.code });
  return parsed as Extract<NationalCode, { kind: Kind }>;
}

/** The zone that a half-typed code has got as far as naming. */
export function zoneOfPartialCode(typed: string): Zone | undefined {
  const [, letters, digit] = /^([A-Z]+) ?(\d)/.exec(tidy(typed)) ?? [];
  return zoneOf(`${letters}-${digit}`);
}
