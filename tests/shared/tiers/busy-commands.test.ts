import { expect, test } from 'vitest';
import { conflictDomain } from '../../../shared/conflicts/conflicts';
import { tiersDomain } from '../../../shared/tiers/domain';
import { memoryConsole } from '../../support/ledger';
import { tierChains } from './busy-commands';

test('the chain writes every event of tiers and conflicts, each worded with no raw id', () => {
  const desk = memoryConsole();
  tierChains(desk);
  const types = [...tiersDomain.events, ...conflictDomain.events].map(({ type }) => type);
  expect(desk.events().map(({ type }) => type)).toEqual(expect.arrayContaining(types));
  for (const { text } of desk.log()) expect(text).not.toMatch(/{{|undefined|null|[a-z]\.[a-z]|0000-4000/);
});
