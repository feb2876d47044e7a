import { expect, test } from 'vitest';
import { crash } from '../distribution/crash';

test('a hospital cannot be retired while it expects casualties', () => {
  const desk = crash();
  const hospitalId = desk.hospital(5, { red: 1 });
  const loadId = desk.make(desk.tag('red'), hospitalId);
  const retire = () => desk.refusal('hospital.retire', { hospitalId });
  expect(retire()).toBe('hospital.expecting');
  desk.run('load.depart', { loadId });
  expect(retire()).toBe('hospital.expecting');
  desk.run('load.handOver', { loadId });
  expect(retire()).toBeUndefined();
});
