import casualties from '../../resources/translations/casualties.json' with { type: 'json' };
import centre from '../../resources/translations/centre.json' with { type: 'json' };
import classifier from '../../resources/translations/classifier.json' with { type: 'json' };
import coding from '../../resources/translations/coding.json' with { type: 'json' };
import command from '../../resources/translations/command.json' with { type: 'json' };
import fleet from '../../resources/translations/fleet.json' with { type: 'json' };
import files from '../../resources/translations/files.json' with { type: 'json' };
import map from '../../resources/translations/map.json' with { type: 'json' };
import basemap from '../../resources/translations/basemap.json' with { type: 'json' };
import counties from '../../resources/translations/counties.json' with { type: 'json' };
import readiness from '../../resources/translations/readiness.json' with { type: 'json' };
import registers from '../../resources/translations/registers.json' with { type: 'json' };
import scenes from '../../resources/translations/scenes.json' with { type: 'json' };
import distribution from '../../resources/translations/distribution.json' with { type: 'json' };
import transport from '../../resources/translations/transport.json' with { type: 'json' };
import tags from '../../resources/translations/tags.json' with { type: 'json' };
import paper from '../../resources/translations/paper.json' with { type: 'json' };
import due from '../../resources/translations/due.json' with { type: 'json' };
import levels from '../../resources/translations/levels.json' with { type: 'json' };
import callout from '../../resources/translations/callout.json' with { type: 'json' };
import response from '../../resources/translations/response.json' with { type: 'json' };
import plans from '../../resources/translations/plans.json' with { type: 'json' };
import assessments from '../../resources/translations/assessments.json' with { type: 'json' };
import warnings from '../../resources/translations/warnings.json' with { type: 'json' };
import frame from '../../resources/translations/frame.json' with { type: 'json' };
import incidents from '../../resources/translations/incidents.json' with { type: 'json' };
import log from '../../resources/translations/log.json' with { type: 'json' };
import calls from '../../resources/translations/calls.json' with { type: 'json' };
import callTaking from '../../resources/translations/call-taking.json' with { type: 'json' };
import dispatch from '../../resources/translations/dispatch.json' with { type: 'json' };
import packs from '../../resources/translations/packs.json' with { type: 'json' };
import exercises from '../../resources/translations/exercises.json' with { type: 'json' };
import exerciseWorld from '../../resources/translations/exercise-world.json' with { type: 'json' };
import scenarios from '../../resources/translations/scenarios.json' with { type: 'json' };
import exerciseRun from '../../resources/translations/exercise-run.json' with { type: 'json' };
import replay from '../../resources/translations/replay.json' with { type: 'json' };
import afterAction from '../../resources/translations/after-action.json' with { type: 'json' };
import preparedness from '../../resources/translations/preparedness.json' with { type: 'json' };
import access from '../../resources/translations/access.json' with { type: 'json' };
import desks from '../../resources/translations/desks.json' with { type: 'json' };
import link from '../../resources/translations/link.json' with { type: 'json' };
import hub from '../../resources/translations/hub.json' with { type: 'json' };
import tiers from '../../resources/translations/tiers.json' with { type: 'json' };
import care from '../../resources/translations/care.json' with { type: 'json' };
import archive from '../../resources/translations/archive.json' with { type: 'json' };
import manual from '../../resources/translations/manual.json' with { type: 'json' };
import record from '../../resources/translations/record.json' with { type: 'json' };
import reports from '../../resources/translations/reports.json' with { type: 'json' };
import shell from '../../resources/translations/shell.json' with { type: 'json' };
import tables from '../../resources/translations/tables.json' with { type: 'json' };

/** Every text of the product, with its two languages side by side. */
export const catalogue = {
  ...casualties,
  ...centre,
  ...classifier,
  ...coding,
  ...command,
  ...fleet,
  ...files,
  ...map,
  ...basemap,
  ...counties,
  ...readiness,
  ...registers,
  ...scenes,
  ...distribution,
  ...transport,
  ...tags,
  ...paper,
  ...due,
  ...levels,
  ...callout,
  ...response,
  ...plans,
  ...assessments,
  ...warnings,
  ...calls,
  ...callTaking,
  ...dispatch,
  ...packs,
  ...care,
  ...archive,
  ...manual,
  ...access,
  ...desks,
  ...link,
  ...hub,
  ...tiers,
  ...exercises,
  ...exerciseWorld,
  ...scenarios,
  ...exerciseRun,
  ...replay,
  ...afterAction,
  ...preparedness,
  ...frame,
  ...incidents,
  ...log,
  ...record,
  ...reports,
  ...shell,
  ...tables,
};

export type TextKey = keyof typeof catalogue;
