import { describePlace } from '../geography/describe';
import { describeFigures } from '../incidents/explanation';
import type { Level } from '../incidents/levels';
import type { Words } from '../text/words';
import { readText, type Inject, type PlayerAction, type Scenario, type Trigger } from './scenario';

const LABEL_LENGTH = 48;

/** A length of time, exactly: "45 min", "6 h", "1 h 20 min". */
export function describeMinutes(total: number, words: Words): string {
  const [hours, minutes] = [Math.floor(total / 60), total % 60];
  if (hours === 0) return words.t('scenarioTime.minutes', { minutes });
  return words.t(minutes === 0 ? 'scenarioTime.hours' : 'scenarioTime.both', { hours, minutes });
}

/** Hours and minutes from the start: "01:20". */
export function describeMinute(minute: number, words: Words): string {
  const parts = [Math.floor(minute / 60), minute % 60];
  return words.digits(parts.map((part) => String(part).padStart(2, '0')).join(':'));
}

export const injectKindName = (kind: Inject['kind'], words: Words): string => words.t(`injectKind.${kind}`);

export const triggerTypeName = (type: Trigger['type'], words: Words): string =>
  words.t(`triggerType.${type}`);

export function actionName(action: PlayerAction | 'judged', words: Words, level?: Level): string {
  return action === 'level-declared' && level
    ? words.t('playerAction.levelOrHigher', { level })
    : words.t(`playerAction.${action}`);
}

/** The opening words of an inject, by which people tell it from the others. */
export function injectLabel({ text }: Pick<Inject, 'text'>, words: Words): string {
  const whole = readText(text, words).trim().replace(/\s+/g, ' ');
  return whole.length > LABEL_LENGTH
    ? `${whole.slice(0, LABEL_LENGTH).replace(/[.,:;،؛]? \S*$/, '')}…`
    : whole;
}

/** Given the scenario, it names the inject that this one follows. */
export function describeTrigger(
  trigger: Trigger,
  words: Words,
  scenario?: Pick<Scenario, 'injects'>,
): string {
  if (trigger.type === 'manual') return triggerTypeName('manual', words);
  if (trigger.type === 'timed') return words.t('trigger.at', { time: describeMinute(trigger.minute, words) });
  if (trigger.type === 'unless-action') {
    const action = actionName(trigger.action, words, trigger.level);
    return words.t('trigger.unless', { time: describeMinute(trigger.minute, words), action });
  }
  let cause = words.t('trigger.anotherInject');
  if (trigger.type === 'after-action') cause = actionName(trigger.action, words, trigger.level);
  else {
    const earlier = scenario?.injects.find(({ id }) => id === trigger.inject);
    if (earlier) cause = injectLabel(earlier, words);
  }
  return trigger.minutes === 0
    ? words.t('trigger.straightAfter', { cause })
    : words.t('trigger.after', { span: describeMinutes(trigger.minutes, words), cause });
}

function detailsOf(inject: Inject, words: Words): (string | false | undefined)[] {
  const { t } = words;
  switch (inject.kind) {
    case 'call':
      return [t('injectDetail.casualties', { total: inject.casualties })];
    case 'warning':
      return [
        inject.magnitude !== undefined && describeFigures({ magnitude: inject.magnitude }, words),
        inject.radiusKm !== undefined && t('injectDetail.radius', { km: inject.radiusKm }),
      ];
    case 'figures':
      return [describeFigures(inject.figures, words)];
    case 'casualties':
      return [
        t(`injectDetail.${inject.triagedBy}`, { total: inject.count }),
        inject.need && t('injectDetail.need', { service: t(`service.${inject.need}`) }),
      ];
    case 'hospital-lost':
      return [
        t(inject.nearest === 1 ? 'injectDetail.nearest' : 'injectDetail.nth', { rank: inject.nearest }),
      ];
    case 'links-down':
      return [describeMinutes(inject.minutes, words)];
    default:
      return [];
  }
}

/** Its kind and what it brings about, without what players hear. For the controller's eyes. */
export function describeInject(inject: Inject, words: Words): string {
  const place = 'point' in inject && inject.point && describePlace(inject.point, words);
  const details = [...detailsOf(inject, words), place].flatMap((detail) => detail || []);
  const kind = injectKindName(inject.kind, words);
  return details.length > 0 ? `${kind} (${words.list(details)})` : kind;
}

export function describeExpected(expected: NonNullable<Inject['expected']>, words: Words): string {
  return words.t('injectDetail.expected', {
    action: actionName(expected.action, words, expected.level),
    span: describeMinutes(expected.withinMinutes, words),
  });
}
