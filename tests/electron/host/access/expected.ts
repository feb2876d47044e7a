// Who may do what, by subject and apart from the product's own table. A new command or route needs a line here.
export const letters = {
  A: 'administrator',
  C: 'commander',
  O: 'coordinator',
  T: 'call-taker',
  D: 'dispatcher',
  S: 'scene-officer',
  X: 'exercise-controller',
  V: 'viewer',
};

/** The first pattern that matches decides. */
export const commands = [
  [/^centre\.(configure|announce)$/, 'A'],
  [/^centre\.(orderLevel|lendUnits)$/, 'AC'],
  [/^(centre\.answerRequest|conflict\.settle)$/, 'ACO'],
  [/^centre\.(acknowledge|returnUnit)$/, 'ACOD'],
  [/^(log\.(add|correct)|due\.silence|inject\.read)$/, 'ACOTDSX'],
  [/^call\.cancel$/, 'CT'],
  [/^call\.suspend$/, 'ACD'],
  [/^call\.(recordContact|askToCancel|acknowledgeAlert|makeIncident|handOver)$/, 'ACOTD'],
  [/^call\./, 'ACT'],
  [/^mission\./, 'ACD'],
  [/^(\w+\.approve|pack\.(settle|signOff))$/, 'C'],
  [/^(pack\.load|calls\.configure|surge\.\w+|notice\.acknowledge|ics\.setShiftLimit)$/, 'AC'],
  [/^(thresholds|reminders|seats)\.set$/, 'AC'],
  [/^unit\.(add|retire)$/, 'ACO'],
  [/^(unit\.setStatus|radio\.log|alarm\.acknowledge|hospital\.(report|setDiversion))$/, 'ACODS'],
  [/^unit\./, 'ACOD'],
  [/^load\.(depart|divert|handOver)$/, 'ACODS'],
  [/^(scene|zone|place|staging|casualty|card|load|rapid|damage|security)\./, 'ACOS'],
  [/^(plan\.accept|hospital\.setTravelTime|incident\.reportFigures|unitReport\.file)$/, 'ACOS'],
  [/^(request\.make|order\.advance|activity\.reportProgress|evacuation\.count|link\.check)$/, 'ACOS'],
  [/^(incident\.(declare|end|reopen)|order\.issue|evacuation\.\w+|warning\.(issue|watch))$/, 'AC'],
  [/^(incident|ics|callout|roster|sitrep|unitReport|objective|activity|actionPlan|function)\./, 'ACO'],
  [/^(meeting|request|link|statement|warning|station|hospital|person|county|settlement)\./, 'ACO'],
  [
    /^(partner|contact|agreement|riskSite|risk|planReview|workshop|lesson|stock|course|heldExercise)\./,
    'ACO',
  ],
  [/^(exercise|scenario|training)\./, 'AX'],
];

const EVERYONE = 'ACOTDSXV';

export const routes = [
  // Only the launch token, which is no account's.
  [/^POST \/sign-ins$/, ''],
  [/^\w+ \/(me|me\/password|sessions|sessions\/:id|desk)$/, EVERYONE],
  [/^GET \/feeds$/, 'ACO'],
  [/^\w+ \/(accounts|desks|feeds|link|bundles?|backups)(\/|$)/, 'A'],
  [/^GET \/health$/, EVERYONE],
  [/^GET \/basemap/, EVERYONE],
  [/^(PUT \/basemap|POST \/basemap\/check)$/, 'A'],
  [/^GET \/exercises$/, EVERYONE],
  [/^\w+ \/(exercises|scenarios)(\/|$)/, 'AX'],
  [
    /^GET \/(log|stations|units|plan|readiness\/history|replay(\/state)?|after-action(\/advised)?)$/,
    EVERYONE,
  ],
  [/^(GET \/(archive|response-times)|POST \/archive\/[^/]+\/open)$/, EVERYONE],
  [/^GET \/templates\//, EVERYONE],
  [/^GET \/export\/(casualties|personnel)$/, 'ACO'],
  [/^GET \/export\/(stations|units|hospitals|counties|places|alerts|log)$/, 'ACOX'],
  [/^POST \/import\/casualties$/, 'ACOS'],
  [/^POST \/import\/(stations|units|hospitals|personnel|counties|places|alerts)$/, 'ACO'],
  [/^POST \/positions$/, 'ACOD'],
  [/^POST \/commands$/, EVERYONE],
];
