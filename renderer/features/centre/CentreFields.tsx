import type { ReactNode } from 'react';
import { tiers, type Centre } from '../../../shared/centre/centre';
import { macroRegionTitle } from '../../../shared/coding/explain-code';
import { findUniversity, scheme } from '../../../shared/coding/scheme';
import type { Draft } from '../../app/draft';
import { useWords } from '../../app/words';
import { Choice, Segments } from '../../ui/Choice';

export function CentreFields({ draft }: { draft: Draft<Centre> }): ReactNode {
  const words = useWords();
  const { tier, macroRegion, university } = draft.values;
  const universities = scheme.universities.filter((candidate) => candidate.macroRegion === macroRegion);
  return (
    <>
      <Segments
        label={words.t('centre.tier')}
        value={tier}
        options={tiers}
        titleOf={(option) => words.t(`tier.${option}`)}
        onChange={(chosen) => draft.set({ tier: chosen })}
      />
      {tier !== 'national' && (
        <div className="columns">
          <Choice
            label={words.t('centre.macroRegion')}
            value={String(macroRegion ?? '')}
            options={['', ...scheme.macroRegions.map(({ number }) => String(number))]}
            titleOf={(number) => number && macroRegionTitle(Number(number), words)}
            onChange={(number) => draft.set({ macroRegion: Number(number) || null, university: null })}
          />
          {tier !== 'macro-region' && (
            <Choice
              label={words.t('centre.university')}
              value={university ?? ''}
              options={['', ...universities.map(({ id }) => id)]}
              titleOf={(id) => findUniversity(id)?.name[words.language] ?? ''}
              onChange={(id) => draft.set({ university: id || null })}
            />
          )}
        </div>
      )}
    </>
  );
}
