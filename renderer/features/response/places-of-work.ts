import type { ResponseFunction } from '../../../shared/response/functions';
import type { TextKey } from '../../../shared/text/catalogue';
import { openPanel } from '../../app/preferences';
import { showTab } from '../../ui/Tabbed';

const opener = (panelId: string, title: TextKey) => (tab: TextKey) => (): void => {
  showTab(title, tab);
  openPanel(panelId);
};
const response = opener('response', 'response.title');
const reports = opener('reports', 'sitrep.title');
const scene = opener('scene', 'scene.panel');
const hospitals = opener('hospitals', 'transport.title');
const command = opener('command', 'ics.panel');
const openChart = command('ics.tab.chart');

export const openChecklist = response('checklist.title');
export const openLayout = scene('layout.title');
export const openVehicles = hospitals('load.title');
export const openHoursOnDuty = command('ics.tab.hours');

const places: Record<ResponseFunction, () => void> = {
  M1: () => openPanel('warnings'),
  M2: command('callout.title'),
  M3: reports('rapid.title'),
  M4: reports('sitrep.tab'),
  M5: openChart,
  M6: response('actionPlan.title'),
  M7: response('coordination.title'),
  M8: response('coordination.title'),
  M9: response('request.title'),
  M10: response('comms.title'),
  M11: response('safety.title'),
  M12: response('safety.title'),
  M13: response('evacuation.title'),
  M14: response('statement.title'),
  M15: response('evaluation.title'),
  'S1-1': reports('rapid.title'),
  'S1-2': scene('staging.title'),
  'S1-3': openChart,
  'S1-4': opener('casualties', 'casualties.title')('flow.title'),
  'S1-5': openChart,
  'S1-6': hospitals('plan.title'),
  'S1-7': openLayout,
};

/** Goes to where a function's work is done. */
export const openWork = (code: ResponseFunction): void => places[code]();
