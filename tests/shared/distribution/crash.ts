import { casualtyKind } from '../../../shared/casualties/casualty';
import { loadKind } from '../../../shared/distribution/load';
import { roomAt } from '../../../shared/distribution/room';
import { hospitalKind } from '../../../shared/fleet/hospital';
import { unitKind } from '../../../shared/fleet/unit';
import { KERMANSHAH, memoryConsole } from '../../support/ledger';

const KM_PER_DEGREE = 111.2;
export const north = (km) => ({ lat: KERMANSHAH.lat + km / KM_PER_DEGREE, lon: KERMANSHAH.lon });
export const places = (given) => ({ red: 0, yellow: 0, green: 0, ...given });

/** A console with an open incident, and short ways to set the stage. */
export function crash() {
  const desk = memoryConsole();
  const { run, state } = desk;
  const incidentId = desk.openIncident();
  const report = (hospitalId, capacity, more) =>
    run('hospital.report', { hospitalId, capacity: places(capacity), ...more });
  const make = (casualtyIds, hospitalId, more = { vehicleName: 'Van' }) =>
    run('load.make', { casualtyIds, hospitalId, ...more }).id;
  return Object.assign(desk, {
    incidentId,
    report,
    make,
    hospital(km, capacity, services = []) {
      const { id } = run('hospital.add', { name: `${km} km`, ...north(km), services });
      if (capacity) report(id, capacity);
      return id;
    },
    tag: (category, total = 1, more = {}) =>
      Array.from({ length: total }, () => run('casualty.tag', { incidentId, category, ...more }).id),
    send(...order) {
      const loadId = make(...order);
      run('load.depart', { loadId });
      return loadId;
    },
    /** A bus or an aircraft. */
    addZoneUnit(code) {
      desk.refusal('station.add', { code: 'H-201', name: 'پایگاه', ...KERMANSHAH });
      run('unit.add', { code, station: 'H-201' });
      return code;
    },
    room: (id) => roomAt(state, state.get(hospitalKind, id)),
    casualty: (id) => state.get(casualtyKind, id),
    load: (id) => state.get(loadKind, id),
    unit: (code) => state.get(unitKind, code),
  });
}
