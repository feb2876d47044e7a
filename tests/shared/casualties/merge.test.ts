import { expect, test } from 'vitest';
import { searchCasualties } from '../../../shared/casualties/search';
import { crash, places } from '../distribution/crash';

test('a merge keeps the record that has got furthest, so nobody on the road is put back at the scene', () => {
  const desk = crash();
  const hospitalId = desk.hospital(5, { red: 2 });
  const [promised, carried] = desk.tag('red', 2);
  desk.make([promised], hospitalId);
  desk.send([carried], hospitalId);
  expect(desk.refusal('casualty.merge', { keepId: promised, duplicateId: carried })).toBe(
    'casualty.keepOther',
  );
  desk.run('casualty.merge', { keepId: carried, duplicateId: promised });
  expect(desk.room(hospitalId)).toMatchObject({ promised: places(), inbound: places({ red: 1 }) });
});

test('a family is led to the one kept record, through any number of merges', () => {
  const desk = crash();
  const [first] = desk.tag('red', 1, { card: { name: 'Maryam' } });
  const [second, third] = desk.tag('red', 2);
  desk.run('casualty.merge', { keepId: second, duplicateId: first });
  desk.run('casualty.merge', { keepId: third, duplicateId: second });
  expect(searchCasualties(desk.state, 'Maryam').map(({ casualty }) => casualty.id)).toEqual([third]);
});
