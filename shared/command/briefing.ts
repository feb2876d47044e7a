import { callOutProgress } from '../callout/progress';
import { totalsOf } from '../casualties/flow';
import type { Deadline } from '../due/deadline';
import { unitKind } from '../fleet/unit';
import { standingLevel } from '../incidents/alert';
import { describeFigures } from '../incidents/explanation';
import { incidentTitle, type Incident } from '../incidents/incident';
import type { State } from '../record/entities';
import { nameOf } from '../record/fields';
import type { Words } from '../text/words';
import { holderOf } from './assignment';
import { positions } from './positions';
import { commandPostsOf } from './posts';

// Keeps the briefing readable, and within a paragraph's limit, on the busiest day.
const MOST_OPEN_ITEMS = 40;

/** Where things stand, for whoever takes over. `due` may hold other incidents' deadlines; they are left out. */
export function writeBriefing(
  state: State,
  incident: Incident,
  chartId: string | undefined,
  due: readonly Deadline[],
  words: Words,
): string {
  const { t } = words;
  const level = standingLevel(incident);
  const { black, living, transported, red, yellow, green } = totalsOf(state, incident.id);
  const units = state.where(unitKind, 'incidentId', incident.id).filter(({ retired }) => !retired);
  const posts = commandPostsOf(state, incident.id).map(({ name }) => name);
  const callOut = callOutProgress(state, incident.id);
  const holders = positions.flatMap((position) => {
    const holder = holderOf(state, incident.id, position, chartId);
    return holder ? `– ${t(`position.${position}`)}: ${nameOf(holder)[words.language]}` : [];
  });
  const open = due.filter(({ incidentId }) => incidentId === incident.id).sort((a, b) => a.dueAt - b.dueAt);

  return [
    t('briefing.incident', {
      title: incidentTitle(incident, words),
      time: words.dateTime(incident.startedAt),
    }),
    level ? t('briefing.level', { level, activation: t(`level.${level}`) }) : t('briefing.noLevel'),
    level && incident.declarations.length === 0 && t('level.presumed'),
    describeFigures(incident.figures, words),
    living + black > 0
      ? t('briefing.casualties', { red, yellow, green, black, transported })
      : t('briefing.noCasualties'),
    t('briefing.units', {
      total: units.length,
      onScene: units.filter(({ status }) => status === 'on-scene').length,
    }),
    callOut.target + callOut.called > 0 && t('briefing.callOut', { ...callOut }),
    posts.length > 0 && t('briefing.posts', { posts: words.list(posts) }),
    `\n${t('briefing.positions', { filled: holders.length, total: positions.length })}`,
    ...holders,
    `\n${t(open.length > 0 ? 'briefing.open' : 'briefing.nothingOpen')}`,
    ...open
      .slice(0, MOST_OPEN_ITEMS)
      .map(({ title, dueAt }) => `– ${title(words)} (${words.dateTime(dueAt)})`),
    open.length > MOST_OPEN_ITEMS && t('briefing.more', { total: open.length - MOST_OPEN_ITEMS }),
  ]
    .filter(Boolean)
    .join('\n');
}
