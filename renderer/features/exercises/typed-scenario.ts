import { SCENARIO_FORMAT, type Scenario, type ScenarioText } from '../../../shared/exercises/scenario';
import { catalogue } from '../../../shared/text/catalogue';
import { otherLanguage, type Language } from '../../../shared/text/language';
import type { Words } from '../../../shared/text/words';
import { readLocation, typedLocation, type TypedLocation } from '../../map/LocationField';
import { typedNumber } from '../../ui/typed-values';
import { newId, NO_TEXT, typedInject, writtenInject, type TypedInject } from './typed-inject';
import { enteredMinutes, enteredWhole, typedMinutes } from './typed-minutes';

/** A scenario as it stands in the editor's boxes. */
export interface TypedScenario extends Pick<
  Scenario,
  'id' | 'title' | 'briefing' | 'notes' | 'hazard' | 'objectives'
> {
  place: TypedLocation;
  reachKm: string;
  minutes: string;
  seed: string;
  injects: TypedInject[];
  /** The one that the text boxes show. */
  language: Language;
  /** The saved scenario that this began as, and the live record's position then. */
  begun?: { base: Scenario; seen: number } | undefined;
}

export function blankScenario(words: Words): TypedScenario {
  return {
    ...{ id: newId(), title: NO_TEXT, briefing: NO_TEXT, notes: NO_TEXT, hazard: 'earthquake' },
    ...{ place: typedLocation(), objectives: [], injects: [], language: words.language },
    ...{ reachKm: typedNumber(150, words), minutes: typedMinutes(120, words), seed: typedNumber(1, words) },
  };
}

export function typedScenario(scenario: Scenario, words: Words): TypedScenario {
  const { id, title, briefing, notes, hazard, objectives } = scenario;
  return {
    ...{ id, title, briefing, notes, hazard, objectives },
    place: typedLocation(scenario.place),
    reachKm: typedNumber(scenario.reachKm, words),
    minutes: typedMinutes(scenario.minutes, words),
    seed: typedNumber(scenario.seed, words),
    injects: scenario.injects.map((inject) => typedInject(inject, words)),
    language: title[words.language].trim() ? words.language : otherLanguage(words.language),
  };
}

/** The scenario as a file would hold it, right or wrong. */
export function writtenScenario(typed: TypedScenario, words: Words): object {
  const { id, title, briefing, notes, hazard, objectives } = typed;
  return {
    ...{ format: SCENARIO_FORMAT, id, title, briefing, notes, hazard, objectives },
    place: readLocation(typed.place, words),
    reachKm: enteredWhole(typed.reachKm),
    minutes: enteredMinutes(typed.minutes),
    seed: enteredWhole(typed.seed),
    injects: typed.injects.map((inject) => writtenInject(inject, words)),
  };
}

/** Under a new id, and with a title that tells the two apart. */
export function copyOf(scenario: Scenario): Scenario {
  const marked = (language: keyof ScenarioText): string =>
    scenario.title[language] && `${scenario.title[language]} ${catalogue['scenarios.copyMark'][language]}`;
  return { ...scenario, id: newId(), title: { en: marked('en'), fa: marked('fa') } };
}
