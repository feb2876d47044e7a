import { isDiverting, reportCapacity, setDiversion } from '../../distribution/capacity-report';
import { placesBy } from '../../distribution/places';
import { startingPoint } from '../../fleet/position';
import { unitKind } from '../../fleet/unit';
import { distanceKm } from '../../geography/point';
import { logRadio } from '../../radio/radio-log';
import { byId } from '../../record/entities';
import { MINUTE, toInstant } from '../../text/dates';
import { languages } from '../../text/language';
import { takeBulletin } from '../../warnings/commands';
import { cueKind, cueOf, injectAnswered, injectDelivered, injectFired, type Delivery } from '../exercise';
import { readText, type Inject } from '../scenario';
import { firedAt, hospitalsOf } from './facts';
import type { Due, Hands, View } from './view';

const BROKEN_DOWN = '10-7';
const LONGEST_HEADLINE = 160;

/** Infinity if it waits on something that has not happened, or never will. */
function triggerTime({ state, start, firstSince }: View, { trigger }: Inject): number {
  switch (trigger.type) {
    case 'timed':
      return start + trigger.minute * MINUTE;
    case 'after-action':
      return (firstSince(trigger) ?? Infinity) + trigger.minutes * MINUTE;
    case 'unless-action': {
      const deadline = start + trigger.minute * MINUTE;
      return (firstSince(trigger) ?? Infinity) <= deadline ? Infinity : deadline;
    }
    case 'after-inject':
      return firedAt(state, trigger.inject) + trigger.minutes * MINUTE;
    case 'manual':
      return Infinity;
  }
}

export function injectsDue(view: View): Due[] {
  return view.scenario.injects.flatMap((inject, index) => {
    const cue = cueOf(view.state, inject.id);
    if (cue.firedAt || cue.isHeld) return [];
    // One that was held past its time goes when it is released.
    const at = Math.max(triggerTime(view, inject), view.touched(cueKind, inject.id));
    return { key: String(index).padStart(4, '0'), at, act: (hands: Hands) => fire(view, inject, hands) };
  });
}

/** Follows the record both ways: an answer that is struck out is no longer one. */
export function markAnswers({ state, scenario, firstSince }: View, hands: Hands): void {
  for (const { id, expected } of scenario.injects) {
    const cue = cueOf(state, id);
    if (!cue.firedAt || !expected || expected.action === 'judged') continue;
    const time = firstSince({ action: expected.action, level: expected.level }, Date.parse(cue.firedAt));
    const answeredAt = time === undefined ? null : toInstant(time);
    if (answeredAt !== cue.answeredAt) hands.write(injectAnswered.on(id, { answeredAt }));
  }
}

function unitToBreak({ state, scenario }: View, now: number): string | undefined {
  const working = state
    .all(unitKind)
    .filter(({ retired, status }) => !retired && status !== 'out-of-service')
    .map((unit) => {
      const from = startingPoint(unit, state, now);
      return { ...unit, km: from ? distanceKm(from, scenario.place) : Number.MAX_VALUE };
    })
    .sort((a, b) => a.km - b.km || byId(a, b));
  return (working.find(({ incidentId }) => incidentId) ?? working[0])?.id;
}

function particulars(view: View, inject: Inject, at: number): Partial<Delivery> {
  switch (inject.kind) {
    case 'call':
    case 'warning':
    case 'casualties':
      return { point: inject.point ?? view.scenario.place };
    case 'figures':
      return { figures: inject.figures };
    case 'hospital-lost':
      return { subject: hospitalsOf(view)[inject.nearest - 1]?.id };
    case 'unit-breakdown':
      return { subject: unitToBreak(view, at) };
    case 'links-down':
      return { until: toInstant(at + inject.minutes * MINUTE) };
    case 'message':
      return {};
  }
}

/** It comes in as a feed's message would, marked as an exercise's and waiting to be confirmed. */
function warn({ scenario }: View, inject: Extract<Inject, { kind: 'warning' }>, hands: Hands): void {
  const { id, from, point = scenario.place, radiusKm, magnitude = null } = inject;
  const wordings = languages.map((language) => {
    const description = readText(inject.text, { language });
    const [sentence = ''] = description.trim().split(/(?<=[.!?؟])\s|\n/);
    return {
      language,
      headline: sentence.slice(0, LONGEST_HEADLINE),
      description,
      instruction: '',
      place: '',
    };
  });
  hands.run(takeBulletin, {
    bulletin: {
      ...{ origin: 'cap', status: 'Exercise', isBare: false, note: '' },
      message: {
        sender: scenario.id,
        identifier: id,
        sentAt: toInstant(hands.at),
        type: 'Alert',
        references: [],
      },
      content: {
        source: [...new Set([from.fa, from.en])].filter(Boolean).join(' · ') || '—',
        ...{ hazard: scenario.hazard, wordings, point, magnitude, isoCodes: [] },
        areas: radiusKm ? [{ centre: point, km: radiusKm }] : [],
        ...{ startsAt: null, expiresAt: null, depthKm: null, advisedColour: null },
      },
    },
  });
}

/** Casualties and lost links need nothing more here: the rest of the world reads them from the record. */
export function fire(view: View, inject: Inject, hands: Hands): void {
  const { id, kind, from, text } = inject;
  const more = particulars(view, inject, hands.at);
  hands.write(injectFired.on(id, {}), injectDelivered.on(id, { kind, from, text, ...more }));
  if (inject.kind === 'warning') warn(view, inject, hands);
  if (!more.subject) return;
  if (kind === 'unit-breakdown') return hands.run(logRadio, { line: `${more.subject} ${BROKEN_DOWN}` });
  const hospitalId = more.subject;
  hands.run(reportCapacity, { hospitalId, capacity: placesBy(() => 0), alert: 'red' });
  if (!isDiverting(view.state, hospitalId)) hands.run(setDiversion, { hospitalId, isDiverting: true });
}
