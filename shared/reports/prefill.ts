import { describeDamage } from '../assessments/damage';
import { callOutProgress } from '../callout/progress';
import { totalsOf } from '../casualties/flow';
import { placesOf, placeTitle } from '../casualties/place';
import { scenesOf } from '../casualties/scene';
import { setupOf } from '../centre/centre';
import { findUniversity } from '../coding/scheme';
import { holderOf } from '../command/assignment';
import { positions } from '../command/positions';
import { unitKind } from '../fleet/unit';
import { provinceName } from '../geography/areas';
import { locateIn } from '../geography/county-lookup';
import { alertFor, describeCallUp, standingLevel } from '../incidents/alert';
import { describeFigure, describeFigures } from '../incidents/explanation';
import type { Incident } from '../incidents/incident';
import { gradeIncident } from '../incidents/own-thresholds';
import { approvedPlanOf } from '../plans/plan';
import type { State } from '../record/entities';
import { nameOf } from '../record/fields';
import { describeRequest, openRequestsOf } from '../response/requests';
import type { Words } from '../text/words';
import { consolidate } from './consolidate';
import type { SitrepAnswers } from './sitrep';
import { reporterTitle, standingReports, type UnitItem } from './unit-report';

const lines = (...parts: (string | false | null | undefined)[]): string => parts.filter(Boolean).join('\n');

function describeArea(state: State, incident: Incident, words: Words): string {
  const area = locateIn(state, incident);
  const scenes = scenesOf(state, incident.id).flatMap(({ name }) => name || []);
  const university = findUniversity(area?.university ?? null);
  return lines(
    words.t('prefill.near', { town: incident.town }),
    area &&
      university &&
      words.t('prefill.area', { province: provinceName(area.province), university: university.name }),
    scenes.length > 0 && words.t('prefill.scenes', { scenes: words.list(scenes) }),
    incident.figures.extent && describeFigures({ extent: incident.figures.extent }, words),
  );
}

function describeLevel(state: State, incident: Incident, words: Words): string {
  const declared = incident.declarations.at(-1);
  const { proposal, national } = gradeIncident(state, incident);
  const proposed = proposal.level;
  const nationally = national && words.t('thresholds.national', { level: national.level });
  if (!declared) return lines(words.t('prefill.undeclared', { proposed }), nationally);
  const { level, at, reason } = declared;
  return lines(
    words.t('prefill.declared', { level, activation: words.t(`level.${level}`), time: words.dateTime(at) }),
    level !== proposed && words.t('prefill.differs', { proposed }),
    nationally,
    reason,
    incident.endedAt && words.t('incident.endedAt', { time: words.dateTime(incident.endedAt) }),
  );
}

function describeManagement(state: State, incident: Incident, words: Words): string {
  const level = standingLevel(incident);
  const tier = setupOf(state).centre?.tier;
  const holders = positions.flatMap((position) => {
    const holder = holderOf(state, incident.id, position);
    return holder
      ? [words.t('prefill.holder', { position: words.t(`position.${position}`), name: nameOf(holder) })]
      : [];
  });
  const callOut = callOutProgress(state, incident.id);
  const plan = approvedPlanOf(state, incident.id);
  return lines(
    level &&
      tier &&
      level !== 'E0' &&
      words.t('prefill.callUp', { share: describeCallUp(alertFor(level, tier), words) }),
    callOut.called > 0 && words.t('prefill.callOut', { ...callOut }),
    holders.length > 0 && words.t('prefill.ics', { holders: words.list(holders) }),
    plan && words.t('prefill.plan', { revision: plan.revision, time: words.dateTime(plan.approvedAt) }),
  );
}

/** The items that the record can answer. Estimates, tagged counts and units' figures are kept apart, never added. */
export function prefillSitrep(state: State, incident: Incident, words: Words): SitrepAnswers {
  const { figures } = incident;
  const { black, living: tagged, transported, ...living } = totalsOf(state, incident.id);
  const places = placesOf(state, incident.id).map((place) => placeTitle(place, words));
  const units = state.where(unitKind, 'incidentId', incident.id).filter((unit) => !unit.retired).length;
  const estimate = (value: number | null | undefined): string =>
    words.t('prefill.estimate', { value: describeFigure(value, words) });
  const { totals } = consolidate(state, incident.id);
  const reported = (total: number | null): string | false =>
    total !== null && words.t('prefill.reported', { total });
  const damage = describeDamage(state, incident.id, words);
  const reports = standingReports(state, incident.id);
  const byUnit = (item: UnitItem): string =>
    lines(
      ...reports.map((report) => {
        const text = report.items[item]?.trim();
        return text && words.t('prefill.byUnit', { reporter: reporterTitle(report, words), text });
      }),
    );

  return {
    type: lines(
      incident.name,
      words.t('prefill.type', {
        hazard: words.t(`hazard.${incident.hazard}`),
        time: words.dateTime(incident.startedAt),
      }),
      describeFigures(
        { magnitude: figures.magnitude ?? undefined, damageUsd: figures.damageUsd ?? undefined },
        words,
      ),
    ),
    area: describeArea(state, incident, words),
    level: describeLevel(state, incident, words),
    deaths: lines(
      estimate(figures.deaths),
      black > 0 && words.t('prefill.taggedDead', { total: black }),
      reported(totals.deaths),
    ),
    injured: lines(
      estimate(figures.injured),
      tagged > 0 && words.t('prefill.tagged', { total: tagged, ...living }),
      transported > 0 && words.t('prefill.transported', { total: transported }),
      reported(totals.injured),
    ),
    affected: lines(estimate(figures.affected), reported(totals.affected)),
    facilityDamage: damage.facilities,
    hospitalDamage: damage.hospitals,
    staffHarm: damage.staff,
    managementActions: describeManagement(state, incident, words),
    publicHealthActions: byUnit('publicHealthActions'),
    treatmentActions: lines(
      places.length > 0 && words.t('prefill.places', { places: words.list(places) }),
      units > 0 && words.t('prefill.units', { total: units }),
      byUnit('treatmentActions'),
    ),
    publicHealthNeeds: byUnit('publicHealthNeeds'),
    treatmentNeeds: byUnit('treatmentNeeds'),
    urgentNeeds: lines(
      ...openRequestsOf(state, incident.id)
        .toSorted((a, b) => Number(b.isUrgent) - Number(a.isUrgent))
        .map((request) => describeRequest(request, words)),
    ),
  };
}
