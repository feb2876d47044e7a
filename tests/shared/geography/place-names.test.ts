import { expect, test } from 'vitest';
import { unitKind } from '../../../shared/fleet/unit';
import { describePlace } from '../../../shared/geography/describe';
import { incidentKind } from '../../../shared/incidents/incident';
import { english } from '../../../shared/text/words';
import { memoryConsole } from '../../support/ledger';

test("incidents, move-ups and addresses are named after the centre's own places", () => {
  const desk = memoryConsole();
  const [spot, name] = [
    { lat: 34.55, lon: 46.95 },
    { fa: 'ده نو', en: 'Deh-e Now' },
  ];
  desk.run('settlement.save', { name: name.fa, nameEn: name.en, ...spot });
  const code = desk.addUnit('H-2013');
  desk.run('unit.moveUp', { code, ...spot });
  expect(desk.state.get(unitKind, code).post.name).toEqual(name);
  expect(desk.state.get(incidentKind, desk.openIncident(spot)).town).toEqual(name);
  expect(describePlace(spot, english, desk.state)).toBe(name.en);
});
