import casualties from '../../resources/translations/casualties.json';
import centre from '../../resources/translations/centre.json';
import classifier from '../../resources/translations/classifier.json';
import coding from '../../resources/translations/coding.json';
import command from '../../resources/translations/command.json';
import fleet from '../../resources/translations/fleet.json';
import frame from '../../resources/translations/frame.json';
import incidents from '../../resources/translations/incidents.json';
import log from '../../resources/translations/log.json';
import record from '../../resources/translations/record.json';
import reports from '../../resources/translations/reports.json';
import shell from '../../resources/translations/shell.json';
import tables from '../../resources/translations/tables.json';

/** Every text of the product, with its two languages side by side. */
export const catalogue = {
  ...casualties,
  ...centre,
  ...classifier,
  ...coding,
  ...command,
  ...fleet,
  ...frame,
  ...incidents,
  ...log,
  ...record,
  ...reports,
  ...shell,
  ...tables,
};

export type TextKey = keyof typeof catalogue;
