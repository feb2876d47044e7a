import type { ReactNode } from 'react';
import { describeSign } from '../../../shared/casualties/describe-signs';
import { signsSchema } from '../../../shared/casualties/start';
import type { Victim } from '../../../shared/exercises/victims';
import type { Words } from '../../../shared/text/words';
import { Barcode } from '../tag-sheets/Barcode';

const signNames = signsSchema.omit({ age: true }).keyof().options;

/** What a crew would find. The colour is left for players to work out. */
export function CasualtyCard({
  victim,
  seed,
  words,
}: {
  victim: Victim;
  seed: number;
  words: Words;
}): ReactNode {
  const { t } = words;
  const { tag, age, sex, signs, need } = victim;
  return (
    <div className="casualty-card">
      <div className="casualty-card-head">
        <b>{t('mode.exercise')}</b>
        {t('cards.generated', { seed: words.digits(String(seed)) })}
      </div>
      <div className="casualty-card-tag">
        <b dir="ltr">{tag}</b>
        <Barcode text={tag} />
      </div>
      <b>{t('cards.person', { sex: t(`sex.${sex}`), age })}</b>
      <dl>
        {signNames
          .filter((sign) => signs[sign] !== undefined)
          .map((sign) => (
            <div key={sign}>
              <dt>{t(`sign.${sign}`)}</dt>
              <dd>{describeSign(sign, signs, words)}</dd>
            </div>
          ))}
        {need && (
          <div>
            <dt>{t('cards.need')}</dt>
            <dd>{t(`service.${need}`)}</dd>
          </div>
        )}
      </dl>
    </div>
  );
}
