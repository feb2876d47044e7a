import { expect, test } from 'vitest';
import { sortRows } from '../../renderer/ui/sort-rows';

const same = (row) => row;

test('rows sort by the alphabet or by number, and ties keep their order either way', () => {
  expect(sortRows(['ت', 'پ', 'ب'], same, 1, 'fa')).toEqual(['ب', 'پ', 'ت']);
  expect(sortRows(['M-10', 'm-9', 'A'], same, 1, 'en')).toEqual(['A', 'm-9', 'M-10']);
  expect(sortRows([1.5, -2, 10], same, -1, 'en')).toEqual([10, 1.5, -2]);
  expect(sortRows(['a1', 'b1', 'a2', 'b2'], (row) => row[0], -1, 'en')).toEqual(['b1', 'b2', 'a1', 'a2']);
});
