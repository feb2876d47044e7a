import { expect, it } from 'vitest';
import { coordinate } from '../../../../electron/host/tables/coordinate-cell';
import { date } from '../../../../electron/host/tables/date-cell';
import { ownCode, phone, text, yesNo } from '../../../../electron/host/tables/text-cells';

const types = { lat: coordinate('lat'), date, ownCode, phone, text, yesNo };

it.each([
  ['lat', '36,213', 36.213],
  ['lat', '۳۶٫۲۱', 36.21],
  ['lat', '36° 12′ 45″ N', 36.2125],
  ['lat', "N36°12.75'", 36.2125],
  ['lat', '36.5°', 36.5],
  ['lat', '36°72′', 'table.notCoordinate'],
  ['lat', '36.2 E', 'table.notCoordinate'],
  ['lat', '4007561', 'table.notDegrees'],
  ['date', '۱۴۰۳/۱۲/۳۰', '2025-03-20'],
  ['date', '1404/12/30', 'table.notDate'],
  ['date', '01/02/1404', '2025-04-21'],
  ['date', 14040101, '2025-03-21'],
  ['date', '۱ فروردین ۱۴۰۴', '2025-03-21'],
  ['date', '29 اسفند 1403', '2025-03-19'],
  ['date', 'March 5, 2025', '2025-03-05'],
  ['date', '3/25/2025 0:00', '2025-03-25'],
  ['date', '25.03.2025', '2025-03-25'],
  ['date', new Date('2025-03-25'), '2025-03-25'],
  ['date', '01/02/2025', 'table.ambiguousDate'],
  ['date', '04/01/02', 'table.notDate'],
  ['date', 45741, '2025-03-25'],
  ['ownCode', '101.0', '101'],
  ['phone', 9121234567, '09121234567'],
  ['phone', '989121234567', '+989121234567'],
  ['phone', '۰۲۱-۸۸۰۰۱۱۲۲', '021-88001122'],
  ['phone', 88001122, '88001122'],
  ['phone', '9.12123E+09', 'table.lostDigits'],
  ['ownCode', '۰۰۷', '007'],
  ['text', '#REF!', 'table.formulaError'],
  ['text', '????? ???', 'table.lostLetters'],
  ['yesNo', 'بله', true],
  ['yesNo', 'FALSE', false],
  ['yesNo', 0, false],
  ['yesNo', 'yes?', 'table.notYesNo'],
])('%s reads %s as %s', (type, cell, expected) => {
  const result = types[type](cell, { roleOf: () => undefined, column: [cell] });
  expect(result.problem?.key ?? result.value).toBe(expected);
});

it.each([
  [['25/03/2025'], '2025-02-01'],
  [['03/25/2025'], '2025-01-02'],
  [['25/03/2025', '03/25/2025'], undefined],
  [['25/03/1404', '25 March 2025', '2025-03-25'], undefined],
])('beside %j, 01/02/2025 is %s', (column, expected) => {
  expect(date('01/02/2025', { column }).value).toBe(expected);
});
