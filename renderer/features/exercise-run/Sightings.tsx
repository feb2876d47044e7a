import type { ReactNode } from 'react';
import type { Casualty } from '../../../shared/casualties/casualty';
import { retriageCasualty, tagCasualty } from '../../../shared/casualties/casualty-commands';
import { describeSign } from '../../../shared/casualties/describe-signs';
import { signsSchema } from '../../../shared/casualties/start';
import { findByTag } from '../../../shared/casualties/tags';
import { categories, type Category } from '../../../shared/casualties/triage';
import { sightingKind, type Sighting } from '../../../shared/exercises/sighting';
import type { State } from '../../../shared/record/entities';
import { useSender } from '../../app/commands';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Code, Empty, Section } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';

/** The rest move up as these are tagged. */
const MOST_SHOWN = 25;
const signNames = signsSchema.omit({ age: true }).keyof().options;

const wearerOf = (state: State, { incidentId, tag }: Sighting): Casualty | undefined =>
  findByTag(state, incidentId, tag);

/** Untagged, or still at the scene with signs newer than their colour. */
function needsColour(state: State, sighting: Sighting): boolean {
  if (sighting.triagedBy !== 'players') return false;
  const wearer = wearerOf(state, sighting);
  return (
    !wearer ||
    (wearer.status === 'at-scene' &&
      sighting.seenAt > sighting.reachedAt &&
      sighting.seenAt > wearer.triagedAt)
  );
}

/** Every sign taken, and not only those on the path to a colour, which would give the answer away. */
function Signs({ signs }: Pick<Sighting, 'signs'>): ReactNode {
  const words = useWords();
  return (
    <ul className="run-signs">
      {signNames
        .filter((sign) => signs[sign] !== undefined && signs[sign] !== null)
        .map((sign) => (
          <li key={sign}>
            {words.t(`sign.${sign}`)}: <b>{describeSign(sign, signs, words)}</b>
          </li>
        ))}
    </ul>
  );
}

function Row({ sighting }: { sighting: Sighting }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { send, refusal } = useSender();
  const wearer = useSelect((state) => wearerOf(state, sighting));
  const { tag, incidentId, sceneId, signs, age, sex, need } = sighting;
  const tagAs = (category: Category): Promise<unknown> =>
    wearer
      ? send(retriageCasualty, { casualtyId: wearer.id, category, signs })
      : send(tagCasualty, {
          incidentId,
          sceneId,
          tag,
          category,
          signs,
          card: { sex, ...(need && { needs: [need] }) },
        });
  return (
    <li className="run-card">
      <div className="row">
        <b>
          <Code>{tag}</Code>
        </b>
        <span className="dim grow">
          {words.list([t('run.age', { age }), t(`sex.${sex}`), ...(need ? [t(`service.${need}`)] : [])])}
        </span>
        {wearer && (
          <span className="run-state" data-state="late">
            {t('run.changed', { colour: t(`category.${wearer.category}`) })}
          </span>
        )}
      </div>
      <Signs signs={signs} />
      <div className="columns" role="group" aria-label={t('scene.casualty', { tag })}>
        {categories.map((category) => (
          <button
            key={category}
            className="run-tag"
            data-colour={category}
            // The next one moves up under the pointer, so a double click must not tag both.
            onClick={({ detail }) => detail <= 1 && void tagAs(category)}
          >
            {t(`category.${category}`)}
          </button>
        ))}
      </div>
      <RefusalNote refusal={refusal} />
    </li>
  );
}

export function Sightings(): ReactNode {
  const { t } = useWords();
  const waiting = useSelect((state) =>
    state.all(sightingKind).filter((sighting) => needsColour(state, sighting)),
  );
  const count = waiting.length > 0 && (
    <span className="dim">{t('run.waiting', { total: waiting.length })}</span>
  );
  return (
    <Section title={t('run.sightings')} action={count}>
      {waiting.length === 0 && <Empty>{t('run.noSightings')}</Empty>}
      <ul className="stack">
        {waiting.slice(0, MOST_SHOWN).map((sighting) => (
          <Row key={sighting.id} sighting={sighting} />
        ))}
      </ul>
    </Section>
  );
}
