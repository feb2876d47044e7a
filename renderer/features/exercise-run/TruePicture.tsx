import { useCallback, useMemo, type ReactNode } from 'react';
import { firedInjects, trueCasualties, trueLevels } from '../../../shared/after-action/truth';
import { casualtiesOf } from '../../../shared/casualties/casualty';
import { categories, countByCategory } from '../../../shared/casualties/triage';
import type { Script } from '../../../shared/exercises/exercise';
import { sightingKind } from '../../../shared/exercises/sighting';
import { levelColours, standingLevel } from '../../../shared/incidents/alert';
import { incidentKind } from '../../../shared/incidents/incident';
import { highestLevel, type Level } from '../../../shared/incidents/levels';
import type { State } from '../../../shared/record/entities';
import { MINUTE } from '../../../shared/text/dates';
import { useNow } from '../../app/clock';
import { useSampled } from '../../app/record';
import { useWords } from '../../app/words';
import { Section, Swatch } from '../../ui/layout';

function picturesIn(state: State, script: Script) {
  const fired = firedInjects(state, script.scenario);
  const incidents = state.all(incidentKind);
  const declared = incidents.flatMap((incident) => standingLevel(incident) ?? []);
  return {
    trueLevel: trueLevels(state, fired).at(-1)?.level,
    level: declared.length > 0 ? highestLevel(declared) : undefined,
    victims: trueCasualties(state, script, fired),
    tagged: incidents.flatMap(({ id }) => casualtiesOf(state, id)),
    reached: state.all(sightingKind).length,
  };
}

export function TruePicture({ script }: { script: Script }): ReactNode {
  const { t, number } = useWords();
  const now = useNow(MINUTE);
  const { trueLevel, level, victims, tagged, reached } = useSampled(
    useCallback((state: State) => picturesIn(state, script), [script]),
    1500,
  );
  const truth = useMemo(
    () => countByCategory(victims.map(({ categoryAt }) => ({ category: categoryAt(now) }))),
    [victims, now],
  );
  const believed = countByCategory(tagged);
  const badge = (shown: Level | undefined, otherwise: string): ReactNode =>
    shown ? <Swatch colour={levelColours[shown]}>{shown}</Swatch> : <span className="dim">{otherwise}</span>;

  return (
    <Section>
      <table className="run-truth" aria-label={t('run.view.truth')}>
        <thead className="dim">
          <tr>
            <td />
            <th scope="col">{t('run.truth')}</th>
            <th scope="col">{t('run.believed')}</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row">{t('run.level')}</th>
            <td>{badge(trueLevel, t('run.noFigures'))}</td>
            <td>{badge(level, t('sitrep.undeclared'))}</td>
          </tr>
          <tr>
            <th scope="row">{t('casualties.title')}</th>
            <td>{number(victims.length)}</td>
            <td>{number(tagged.length)}</td>
          </tr>
          {categories.map((category) => (
            <tr key={category}>
              <th scope="row">
                <Swatch colour={category}>{t(`category.${category}`)}</Swatch>
              </th>
              <td>{number(truth[category])}</td>
              <td>{number(believed[category])}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {victims.length > 0 && <p>{t('run.reached', { reached, total: victims.length })}</p>}
      <p className="dim">{t('run.truthHint')}</p>
    </Section>
  );
}
