import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countReadiness } from '../../../shared/fleet/readiness';
import { stationKind } from '../../../shared/fleet/station';
import { tallyOf } from '../../../shared/fleet/tally';
import { unitKind } from '../../../shared/fleet/unit';
import { Entities } from '../../../shared/record/entities';

const change = fc.record({
  record: fc.nat(1),
  kind: fc.constantFrom(unitKind.name, stationKind.name),
  id: fc.constantFrom('M-601', 'M-602', 'M-603', 'X-201', 'X-202'),
  fields: fc.option(
    fc.record({ retired: fc.boolean(), status: fc.constantFrom('ready', 'en-route', 'out-of-service') }),
  ),
});

test('a tally kept up change by change, across two records, equals a count from nothing', () => {
  const property = fc.property(fc.array(change, { maxLength: 40, size: 'max' }), (changes) => {
    const records = [new Entities(), new Entities()];
    const seen = changes.flatMap(({ record, kind, id, fields }) => {
      const state = records[record];
      state.put([kind, id, fields && { id, ...fields }]);
      return [{ kind: 'country' }, { kind: 'zone', id: 'M-6' }].map((scope) => {
        const within = (of) => state.all(of).filter((each) => each.id.startsWith(scope.id ?? ''));
        const stations = within(stationKind).filter(({ retired }) => !retired).length;
        return [tallyOf(state, scope), { stations, ...countReadiness(within(unitKind)) }];
      });
    });
    // Compared at the end, as a tally that was handed out must never change.
    for (const [kept, counted] of seen) expect(kept).toEqual(counted);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
