import { z } from 'zod';
import { cardOf } from '../casualties/card';
import { casualtiesOf, type Casualty } from '../casualties/casualty';
import { scenesOf, sceneTitle } from '../casualties/scene';
import type { State } from '../record/entities';
import type { Bilingual } from '../text/language';
import { searchKey } from '../text/normalize';
import { createWords, english, type Words } from '../text/words';
import { addCounts, ageBandOf, countBy, countSchema, type Count, type Toll } from './count';

export const bilingualSchema = z.object({ fa: z.string(), en: z.string() });

/** An area's line in a breakdown. Its name is empty where the area is not known. */
export const areaCountSchema = z.object({ area: bilingualSchema, deaths: countSchema, injured: countSchema });
export type AreaCount = z.infer<typeof areaCountSchema>;

const persian = createWords('fa');
export const inBothLanguages = (say: (words: Words) => string): Bilingual => ({
  fa: say(persian),
  en: say(english),
});

export const areaTitle = (area: Bilingual, words: Words): string =>
  area[words.language] || words.t('sitrep.areaUnknown');

export const totalOver = (areas: readonly AreaCount[], toll: Toll): Count =>
  addCounts(areas.map((area) => area[toll]));

/** A typed area is a scene if it has that scene's name in either language, however it is spelt. */
export function areaNamer(state: State, incidentId: string): (typed: string) => Bilingual {
  const known = new Map<string, Bilingual>();
  for (const scene of scenesOf(state, incidentId)) {
    const name = inBothLanguages((words) => sceneTitle(scene, words));
    known.set(searchKey(name.fa), name).set(searchKey(name.en), name);
  }
  return (typed) => {
    const name = known.get(searchKey(typed)) ?? { fa: typed, en: typed };
    known.set(searchKey(typed), name);
    return name;
  };
}

const tollNow = ({ category }: Casualty): Toll => (category === 'black' ? 'deaths' : 'injured');

/** As pre-hospital care reports them: whoever died in hospital is that hospital's death to report. */
export const tollBeforeHospital = (casualty: Casualty): Toll =>
  casualty.status === 'at-hospital' ? 'injured' : tollNow(casualty);

/** Everyone tagged, by scene, with sex and age from their cards. */
export function taggedByArea(state: State, incidentId: string, tollOf = tollNow): AreaCount[] {
  const blank = (area: Bilingual): AreaCount => ({
    area,
    deaths: countBy(() => 0),
    injured: countBy(() => 0),
  });
  const byScene = new Map(
    scenesOf(state, incidentId).map((scene) => [
      scene.id,
      blank(inBothLanguages((words) => sceneTitle(scene, words))),
    ]),
  );
  const elsewhere = blank({ fa: '', en: '' });
  for (const casualty of casualtiesOf(state, incidentId)) {
    const count = (byScene.get(casualty.sceneId) ?? elsewhere)[tollOf(casualty)];
    const { sex, age } = cardOf(state, casualty.id);
    count.total += 1;
    if (sex) count[sex] += 1;
    if (age !== null) count[ageBandOf(age)] += 1;
  }
  return [...byScene.values(), elsewhere].filter(({ deaths, injured }) => deaths.total + injured.total > 0);
}
