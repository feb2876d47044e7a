import { afterActionPaper, remarksOf } from '../../shared/after-action/report';
import { scoreExercise } from '../../shared/after-action/score';
import { formAPaper, formBPaper } from '../../shared/assessments/damage-paper';
import { damageOf } from '../../shared/assessments/facility';
import { rapidKind } from '../../shared/assessments/rapid';
import { rapidPaper } from '../../shared/assessments/rapid-paper';
import { monthAround } from '../../shared/callout/days';
import { callListPaper, rosterPaper } from '../../shared/callout/papers';
import { cardPaper } from '../../shared/casualties/card-paper';
import { casualtyKind } from '../../shared/casualties/casualty';
import { assignmentKind } from '../../shared/command/assignment';
import { handoverKind } from '../../shared/command/handover';
import { chartPaper, handoverPaper, jobCardPaper } from '../../shared/command/papers';
import { boardPaper } from '../../shared/distribution/board-paper';
import { roomAt } from '../../shared/distribution/room';
import { facilitatorGuide } from '../../shared/exercises/papers';
import { ownScenarios } from '../../shared/exercises/stored-scenarios';
import { hospitalKind } from '../../shared/fleet/hospital';
import { incidentKind } from '../../shared/incidents/incident';
import { planPaper } from '../../shared/plans/paper';
import { approvedPlanOf } from '../../shared/plans/plan';
import * as preparedness from '../../shared/preparedness/papers';
import { staffRecords } from '../../shared/preparedness/training';
import { pagePaper } from '../../shared/protocols/pack-paper';
import { ownPackKind, requirePack } from '../../shared/protocols/packs';
import { pagesOf } from '../../shared/protocols/reading';
import { sitrepKind } from '../../shared/reports/sitrep';
import { sitrepPaper } from '../../shared/reports/sitrep-paper';
import { unitReportKind } from '../../shared/reports/unit-report';
import { unitReportPaper } from '../../shared/reports/unit-report-paper';
import * as response from '../../shared/response/papers';
import { statementKind } from '../../shared/response/statements';
import { warningPaper } from '../../shared/warnings/paper';
import { warningsOf } from '../../shared/warnings/warning';

const YEAR = 1403;
const DAY = '2025-03-01';
const picture = { kind: 'paragraph', text: '' };

/** All that can be printed from a console's record, by the name of what makes it. */
export function everyPaper({ state, now, events }, words) {
  const incidents = state.all(incidentKind);
  const each = (kind, make) =>
    state.all(kind).map((entity) => make(entity, state.get(incidentKind, entity.incidentId)));
  const ofIncidents = (make) => incidents.map((incident) => make(state, incident, words));
  const damage = (make) => incidents.map((incident) => make(incident, damageOf(state, incident.id), words));
  const sheets = (module, make) =>
    Object.fromEntries(
      Object.entries(module).flatMap(([name, sheet]) =>
        name.endsWith('Sheet') ? [[name, make(sheet)]] : [],
      ),
    );
  const reading = { state, today: DAY, words };
  const staff = staffRecords(state, YEAR);
  const review = { scores: scoreExercise(events(), state, now), observations: remarksOf(state) };
  const { statementSheet, ...ofResponse } = response;
  const { calendarSheet, riskSheet, staffSheet, personSheet, ...ofPreparedness } = preparedness;
  return {
    ...sheets(ofResponse, ofIncidents),
    ...sheets(ofPreparedness, (sheet) => [sheet(reading)]),
    statementSheet: each(statementKind, (one, incident) => statementSheet(one)(state, incident, words)),
    calendarSheet: [YEAR, YEAR + 1].map((year) => calendarSheet(year)(reading)),
    riskSheet: [YEAR - 1, YEAR].map((year) => riskSheet(year)(reading)),
    staffSheet: [staffSheet(YEAR, staff)(reading)],
    personSheet: staff.map(({ id }) => personSheet(YEAR, id)(reading)),
    planPaper: ofIncidents((_, one) => planPaper(state, one, approvedPlanOf(state, one.id), words)),
    rosterPaper: [rosterPaper(state, monthAround('2025-04-01', 'jalali', words.language), words)],
    callListPaper: ofIncidents((_, incident) => callListPaper(state, incident, now, words)),
    facilitatorGuide: ownScenarios(state).map((scenario) => facilitatorGuide(scenario, 1, words)),
    warningPaper: warningsOf(state).map((warning) => warningPaper(state, warning, now, words)),
    cardPaper: each(casualtyKind, (casualty) => cardPaper(state, casualty, words)),
    afterActionPaper: [
      afterActionPaper(review, { title: () => '', isOver: true, incidents }, state, words, () => picture),
    ],
    rapidPaper: each(rapidKind, (one, incident) => rapidPaper(one, { incident, sketch: picture }, words)),
    formAPaper: damage(formAPaper),
    formBPaper: damage(formBPaper),
    chartPaper: each(assignmentKind, (seat) => chartPaper(state, seat, picture, now, words)),
    jobCardPaper: each(assignmentKind, (seat) => jobCardPaper(state, seat, words)),
    handoverPaper: each(handoverKind, (handover) => handoverPaper(state, handover, words)),
    pagePaper: each(ownPackKind, ({ file }) => requirePack(state, file)).flatMap((pack) =>
      pagesOf(pack, words).map((page) => pagePaper(pack, page, words)),
    ),
    unitReportPaper: each(unitReportKind, (report, incident) => unitReportPaper(report, incident, words)),
    sitrepPaper: each(sitrepKind, (sitrep, incident) => sitrepPaper({ sitrep, incident }, words)),
    boardPaper: [
      boardPaper(
        each(hospitalKind, (hospital) => roomAt(state, hospital)),
        now,
        words,
      ),
    ],
  };
}
