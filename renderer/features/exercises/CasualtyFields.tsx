import { use, useMemo, type ReactNode } from 'react';
import { categories, countByCategory } from '../../../shared/casualties/triage';
import { injectSchema, scenarioSchema } from '../../../shared/exercises/scenario';
import { victimsOf } from '../../../shared/exercises/victims';
import { services } from '../../../shared/fleet/hospital';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { Swatch } from '../../ui/layout';
import { Editing, NumberField, ProblemLine, useProblem, type InjectProps } from './fields';
import { enteredWhole } from './typed-minutes';
import { timelineOf, writtenInject } from './typed-inject';

/** The very people that the seed gives, which depends on the casualties before them too. */
function Preview({ typed, inject: { id } }: Pick<InjectProps, 'typed' | 'inject'>): ReactNode {
  const words = useWords();
  const isOverLimit = use(Editing).problems.some(({ cause }) => cause === 'scenarioProblem.casualties');
  const victims = useMemo(() => {
    const seed = scenarioSchema.shape.seed.safeParse(enteredWhole(typed.seed)).data;
    if (seed === undefined || isOverLimit) return [];
    // Neither text, time nor place has a part in who they are.
    const aside = { text: { en: '-' }, trigger: { type: 'manual' }, expected: undefined, point: undefined };
    const injects = timelineOf(typed.injects).flatMap(
      ({ inject }) => injectSchema.safeParse({ ...writtenInject(inject, words), ...aside }).data ?? [],
    );
    return victimsOf({ injects, place: { lat: 0, lon: 0 } }, seed).filter(({ injectId }) => injectId === id);
  }, [typed.injects, typed.seed, id, isOverLimit, words]);
  if (victims.length === 0) return null;
  const counts = countByCategory(victims);
  return (
    <div className="row wrapping" role="group" aria-label={words.t('scenarios.preview')}>
      <span className="dim">{words.t('scenarios.preview')}</span>
      {categories.map((colour) => (
        <Swatch key={colour} colour={colour}>
          {`${words.t(`category.${colour}`)} ${words.number(counts[colour])}`}
        </Swatch>
      ))}
      <span className="dim">
        {words.t('scenarios.children', { number: victims.filter(({ age }) => age <= 8).length })}
      </span>
    </div>
  );
}

export function CasualtyFields({ typed, inject, at, change }: InjectProps): ReactNode {
  const { t } = useWords();
  const problem = useProblem();
  const isShareWrong = categories.some((colour) => problem(`${at}.mix.${colour}`));
  return (
    <>
      <div className="columns">
        <NumberField
          label="scenarioField.count"
          at={`${at}.count`}
          value={inject.count}
          onChange={(count) => change({ count })}
        />
        <Choice
          label={t('scenarioField.triagedBy')}
          value={inject.triagedBy}
          options={['players', 'crews']}
          titleOf={(who) => t(`scenarios.by.${who}`)}
          onChange={(triagedBy) => change({ triagedBy })}
        />
        <Choice
          label={t('scenarioField.need')}
          value={inject.need}
          options={['', ...services]}
          titleOf={(need) => t(need ? `service.${need}` : 'scenarios.nothing')}
          onChange={(need) => change({ need })}
        />
      </div>
      <fieldset>
        <legend className="dim">{t('scenarioField.mix')}</legend>
        <div className="columns">
          {categories.map((colour) => (
            <NumberField
              key={colour}
              label={`category.${colour}`}
              at={`${at}.mix.${colour}`}
              value={inject[colour]}
              onChange={(share) => change({ [colour]: share })}
            />
          ))}
        </div>
      </fieldset>
      {!isShareWrong && <ProblemLine>{problem(`${at}.mix`)}</ProblemLine>}
      <Preview typed={typed} inject={inject} />
    </>
  );
}
