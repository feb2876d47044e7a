import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { codeWarning, explainCode } from '../../../shared/coding/explain-code';
import { parseCode, zoneOfPartialCode } from '../../../shared/coding/parse-code';
import { scheme } from '../../../shared/coding/scheme';
import { createWords, english } from '../../../shared/text/words';

const persian = createWords('fa');
const meaning = (code) => explainCode(parseCode(code), english);

// Letters, macro-region, and who holds zones 2 to 9 ("-" for nobody).
const directive = `
  S 1 Mazandaran Mazandaran Gilan Golestan Semnan Shahroud Babol -
  Z 2 Tabriz Tabriz Urmia Ardabil Urmia Maragheh.*Sarab Khalkhal Khoy
  H 3 Kermanshah Hamadan Kurdistan Ilam Asadabad - - -
  P 4 Ahvaz Ahvaz Ahvaz Lorestan Abadan Dezful Behbahan.*Shushtar Lorestan
  F 5 Shiraz Shiraz Shiraz - Jahrom Fasa Lar Gerash
  FF 5 Hormozgan Hormozgan Bushehr Bushehr Kohgiluyeh Kohgiluyeh - -
  U 6 Zanjan Qazvin Arak Qom Alborz Saveh Khomein -
  A 7 Isfahan Isfahan Yazd Chaharmahal Kashan - - -
  K 8 Kerman Kerman - - Rafsanjan Sirjan Jiroft Bam
  KK 8 Zahedan Zahedan Iranshahr Iranshahr Iranshahr Zabol - -
  M 9 Mashhad Mashhad Mashhad Mashhad Sabzevar Gonabad Jam.*Heydarieh Neyshabur
  MM 9 South.Khorasan South.Khorasan North.Khorasan North.Khorasan Esfarayen - - -
  X 10 ${'Tehran.city '.repeat(8)}
  XX 10 ${'Tehran.province '.repeat(8)}
  SS 1 - - - - - - - -
  ZZ 2 - - - - - - - -
  HH 3 - - - - - - - -
  PP 4 - - - - - - - -
  UU 6 - - - - - - - -
  AA 7 - - - - - - - -`;

test.each(
  directive
    .trim()
    .split('\n')
    .map((row) => row.trim().split(' ')),
)(
  '%s is in macro-region %s; a zone that nobody holds is valid, with a warning',
  (letters, macroRegion, ...holders) => {
    expect(holders).toHaveLength(8);
    holders.forEach((holder, index) => {
      const parsed = parseCode(`${letters}-${index + 2}01`);
      expect(parsed).toMatchObject({
        kind: 'station',
        zoneDigit: index + 2,
        zone: { macroRegion: Number(macroRegion) },
      });
      expect(parsed.zone.name.en).toMatch(new RegExp(holder === '-' ? '^$' : holder));
      expect(codeWarning(parsed, english) !== undefined).toBe(holder === '-');
    });
  },
);

describe('vehicles', () => {
  const digits = [1, 2, 3, 4, 5, 6, 7, 8, 9];

  test("a light vehicle is its station's code and a digit", () => {
    expect(digits.map((digit) => parseCode(`M-607${digit}`).vehicle)).toEqual([
      ...Array(2).fill('physician-ambulance'),
      ...Array(3).fill('ambulance'),
      ...Array(2).fill('motorlance'),
      'special-ambulance',
      'spare',
    ]);
    expect(parseCode('XX-6993')).toMatchObject({ kind: 'unit', station: 'XX-699' });
    expect(meaning('M-6073')).toBe('Ambulance of station M-607 · Zone 6, Sabzevar · Macro-region 9, Mashhad');
  });

  test('a zone vehicle has 00 for its station', () => {
    expect(digits.map((digit) => parseCode(`M-400${digit}`).vehicle)).toEqual([
      ...Array(5).fill('bus'),
      'boat',
      'boat',
      'air',
      'air',
    ]);
    expect(parseCode('M-4002')).toMatchObject({ kind: 'unit', station: null });
  });
});

test('officials, their vehicles, centres and three radio codes are the only bare numbers', () => {
  const officials = ['00', '02', '03'].flatMap((tier) => [...'123456789'].map((post) => tier + post));
  const numbers = [1, 2, 3, 4].flatMap((length) =>
    Array.from({ length: 10 ** length }, (_, value) => String(value).padStart(length, '0')),
  );
  const ofKind = (kind) => numbers.filter((code) => parseCode(code).kind === kind);
  expect(ofKind('official')).toEqual(officials);
  expect(ofKind('official-vehicle')).toEqual(officials.map((code) => `1${code}`));
  expect(ofKind('centre')).toEqual([...'123456789'].map((digit) => `${digit}00`));
  expect(ofKind('radio')).toEqual(['350', '830', '999']);
});

test.each([
  ['001', /Minister/],
  ['002', /Head of the emergency service.*Ministry/],
  ['023', /Operations deputy.*Macro-region/],
  ['034', /treatment.*University/],
  ['005', /public health/],
  ['006', /development/],
  ['007', /Unassigned/],
  ['039', /Security/],
  ['1032', /Vehicle.*Head of the emergency service.*University/],
  ['900', /Ministry EOC/],
  ['800', /mobile EOC/],
  ['700', /Macro-region EOC/],
  ['600', /University EOC/],
  ['500', /Macro-region comm/],
  ['400', /University comm/],
  ['300', /Message centre/],
  ['200', /vehicle/],
  ['100', /Unassigned/],
])('%s means %s', (code, expected) => expect(meaning(code)).toMatch(expected));

test('all 77 radio codes are known, in both languages, and no others', () => {
  const tenCodes = `10 ready,8 own station,41 crew,96 on the way,97 arrived,39 in position,45 home,26 handed over,
    24 complete,19 cancelled,29 on the spot,32 already left,35 died,28 CPR,7 broken,53 workshop,30 minor crash,
    31 major crash,46 injuries,61 insurer,75 fuel,76 washing,300 meal,51 more ambulances,47 fire,60 police needed,
    59 escort,50 advice,33 at once,80 special,81 nuclear,82 terrorist,83 aircraft,99 critical,44 assault,0 take care,
    1 unclear,2 clearly,3 silence,4 acknowledged,5 relay,6 busy,9 repeat,11 hear me,12 wait,13 traffic,14 thanks,
    15 insured by,18 uninsured,20 position,21 telephone,22 disregard,23 vital signs,25 meet,34 alcohol,36 exact time,
    37 weather,40 no siren,42 psychiatric,48 complaint,49 ward,52 short,54 pregnant,55 indecency,57 suicide,
    58 poisoning,63 address,64 odometer,68 more,72 supervisor,74 no,86 dignitary,90 can pay,95 cannot pay`;
  const rows = [
    ...tenCodes.split(',').map((row) => `10-${row.trim()}`),
    '350 air ambulance',
    '830 workshop',
    '999 road casualty',
  ].map((row) => row.split(' '));
  expect(rows).toHaveLength(77);
  expect(Object.keys(scheme.radio).sort()).toEqual(rows.map(([code]) => code).sort());
  for (const [code, ...gist] of rows) {
    expect(parseCode(code)).toEqual({ kind: 'radio', code });
    expect(meaning(code).toLowerCase()).toContain(gist.join(' ').toLowerCase());
    expect(explainCode(parseCode(code), persian)).toMatch(/\p{Script=Arabic}/u);
  }
});

test.each([
  ...[
    'm6073',
    'M 6073',
    'M–۶۰۷۳',
    'M—٦٠٧٣',
    'm − 6۰7٣',
    ' M-6073\n',
    '\u200fM-6073\u200e',
    '\u202bM\u200c-6073\u202c',
    '\u2066M-6073\u2069',
    'M\u00a06073',
    'Mـ6073',
  ].map((typed) => [typed, 'M-6073']),
  ['xx607', 'XX-607'],
  ['۱۰-۹۷', '10-97'],
  ['10 97', '10-97'],
  ['۰۰۲', '002'],
])('%j is read as %s', (typed, code) => expect(parseCode(typed).code).toBe(code));

test.each([
  ['', 'empty'],
  [' \u200f', 'empty'],
  ['Q-607', 'letter'],
  ['MX-607', 'letter'],
  ['XXX-607', 'letter'],
  ['M', 'length'],
  ['M-60', 'length'],
  ['M-60731', 'length'],
  ['M-007', 'zoneUndefined'],
  ['M-107', 'zoneCommand'],
  ['M-600', 'stationZero'],
  ['M-6070', 'vehicleZero'],
  ['M-4000', 'vehicleZero'],
  ['10-16', 'radio'],
  ['2', 'number'],
  ['000', 'number'],
  ['012', 'number'],
  ['6073', 'number'],
  ['م-607', 'shape'],
  ['M-6.07', 'shape'],
  ['__proto__', 'shape'],
])('%j is invalid: %s', (typed, problem) => {
  expect(parseCode(typed)).toMatchObject({ kind: 'invalid', problem: `code.${problem}` });
});

test('a half-typed code names its zone as soon as it can', () => {
  expect(['m', 'm1', 'm۶', 'XX-60'].map((typed) => zoneOfPartialCode(typed)?.id)).toEqual([
    undefined,
    undefined,
    'M-6',
    'XX-6',
  ]);
});

test('any text is read or explained, and a written form reads as itself', () => {
  const nearMiss = fc.string({ unit: fc.constantFrom(...'MXm0126۷٣- –\u200f'), maxLength: 7 });
  const wellShaped = fc.stringMatching(/^[MXQmk]{1,2}[- ]?[0-9]{3,4}$/);
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: 'binary' }), nearMiss, wellShaped), (typed) => {
      const parsed = parseCode(typed);
      for (const words of [english, persian]) expect(explainCode(parsed, words)).toMatch(/^[^{]+$/);
      if (parsed.kind !== 'invalid') expect(parseCode(parsed.code)).toEqual(parsed);
    }),
    { seed: 1402, numRuns: 2000 },
  );
});
