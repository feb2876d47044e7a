import { z } from 'zod';
import rules from '../../resources/transport.json' with { type: 'json' };
import { hospitalKind, MOST_BEDS, requireHospital, services, type Service } from '../fleet/hospital';
import { defineCommand, defineOpening, type Domain } from '../record/define';
import type { EntityKind, State } from '../record/entities';
import { consoleOf, supersedes } from '../record/event';
import { nameOf, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { isEvacuating } from '../response/evacuation';
import { MINUTE } from '../text/dates';
import type { Bilingual } from '../text/language';
import { describePlaces, placesSchema, type Places } from './places';

export const hospitalAlerts = ['white', 'yellow', 'orange', 'red'] as const;
export type HospitalAlert = (typeof hospitalAlerts)[number];

/** What a hospital last said that it can take. It has its hospital's id. */
export interface CapacityReport {
  id: string;
  at: string;
  capacity: Places;
  services: Service[];
  alert: HospitalAlert;
  /** Where it was taken. */
  console: string;
}

/** Apart from the report, so that closing or opening the doors never makes old figures look fresh. */
interface Diversion {
  id: string;
  at: string;
  isDiverting: boolean;
}

export const capacityKind: EntityKind<CapacityReport> = { name: 'capacity', revision: 2 };
export const diversionKind: EntityKind<Diversion> = { name: 'diversion', revision: 1 };

/** An evacuation keeps the doors shut even if the entry that shut them is struck out. */
export const isDiverting = (state: State, hospitalId: string): boolean =>
  state.get(diversionKind, hospitalId)?.isDiverting || isEvacuating(state, hospitalId);

export const isStaleReport = (at: string, now: number): boolean =>
  now - Date.parse(at) > rules.staleReportMinutes * MINUTE;

export function hospitalName(state: State, id: string): Bilingual {
  return nameOf(state.get(hospitalKind, id) ?? { name: '—', nameEn: '' });
}

const reportSchema = z.object({
  capacity: placesSchema(MOST_BEDS),
  services: z.array(z.enum(services)),
  alert: z.enum(hospitalAlerts),
});

const capacityReported = defineOpening(capacityKind, {
  type: 'capacity.reported',
  data: reportSchema,
  correctable: 'strike',
  apply: (report, data, event) =>
    supersedes(event, report?.at)
      ? { id: event.entityId, at: event.at, console: consoleOf(event), ...data }
      : report,
  describe: ({ capacity, alert }, { words, state, entityId }) =>
    words.t('log.capacityReported', {
      hospital: hospitalName(state, entityId),
      places: describePlaces(capacity, words),
      alert: words.t(`hospitalAlert.${alert}`),
    }),
});

export const diversionSet = defineOpening(diversionKind, {
  type: 'diversion.set',
  data: z.object({ isDiverting: z.boolean() }),
  correctable: 'strike',
  apply: (diversion, data, event) =>
    supersedes(event, diversion?.at) ? { id: event.entityId, at: event.at, ...data } : diversion,
  describe: (data, { words, state, entityId }) =>
    words.t(data.isDiverting ? 'log.diversionBegan' : 'log.diversionEnded', {
      hospital: hospitalName(state, entityId),
    }),
});

/** Services and alert state that are left out stay as last reported; at first, services are the register's. */
export const reportCapacity = defineCommand(
  'hospital.report',
  { hospitalId: reference, ...reportSchema.partial({ services: true, alert: true }).shape },
  ({ hospitalId, capacity, ...given }, { state }) => {
    const hospital = requireHospital(state, hospitalId);
    const last = state.get(capacityKind, hospitalId);
    const offered = given.services ?? last?.services ?? hospital.services;
    return [
      capacityReported.on(hospitalId, {
        capacity,
        services: services.filter((service) => offered.includes(service)),
        alert: given.alert ?? last?.alert ?? 'white',
      }),
    ];
  },
);

export const setDiversion = defineCommand(
  'hospital.setDiversion',
  { hospitalId: reference, isDiverting: z.boolean() },
  ({ hospitalId, ...data }, { state }) => {
    requireHospital(state, hospitalId);
    if (data.isDiverting === isDiverting(state, hospitalId)) throw new Refusal('command.noChange');
    if (isEvacuating(state, hospitalId)) throw new Refusal('evacuation.keepsShut');
    return [diversionSet.on(hospitalId, data)];
  },
);

export const capacityDomain: Domain = {
  events: [capacityReported, diversionSet],
  commands: [reportCapacity, setDiversion],
};
