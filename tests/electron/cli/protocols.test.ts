import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { runEoc } from '../../support/eoc';
import { makeScratchFolder } from '../../support/folders';
import { ownPack } from '../../support/own-pack';

test('lists every row of both packs', () => {
  const packs = JSON.parse(runEoc(['protocols', '--json']).stdout);
  const rowsOf = ({ protocols }) => protocols.flatMap(({ conditions }) => conditions);
  expect(packs.map(({ id, protocols }) => `${id} ${protocols.length}`)).toEqual(['ir 37', 'bg 37']);
  expect(rowsOf(packs[1])).toHaveLength(655);
  expect(packs.flatMap(rowsOf).filter(({ id, priority, en, fa }) => !(id && priority && en && fa))).toEqual(
    [],
  );
  expect(runEoc(['protocols']).stdout).toMatch(/M7\.G1 +Headache .*\[UNCERTAIN\]/);
});

test('checks a pack, and names the fault in a bad one', () => {
  const { folder, remove } = makeScratchFolder();
  onTestFinished(remove);
  const check = (pack) => {
    writeFileSync(join(folder, 'pack.json'), JSON.stringify(pack));
    return runEoc(['protocols', '--check', join(folder, 'pack.json'), '--json']);
  };
  const [{ protocols }] = JSON.parse(check(ownPack()).stdout);
  expect(protocols[0].conditions.map(({ en }) => en)).toEqual(['Pale', 'Mild', 'Took over … mg']);
  expect(check(ownPack({ teams: [] }))).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('not valid at teams'),
  });
});
