import type { ReactNode } from 'react';
import { incidentTitle, type Incident } from '../../../shared/incidents/incident';
import { sitrepItems, type Sitrep } from '../../../shared/reports/sitrep';
import { directionOf } from '../../../shared/text/language';
import { useSetup } from '../../app/record';
import { useWords } from '../../app/words';
import { Code, WithCodes } from '../../ui/layout';

function Fields({ fields }: { fields: [label: string, value: ReactNode][] }): ReactNode {
  return (
    <dl>
      {fields.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

interface SitrepSheetProps {
  sitrep: Sitrep;
  incident: Incident;
  isSuperseded: boolean;
}

/** The paper form, in the language that the report was written in. */
export function SitrepSheet({ sitrep, incident, isSuperseded }: SitrepSheetProps): ReactNode {
  const words = useWords(sitrep.language);
  const { t } = words;
  const { number, version } = sitrep;
  const isSample = useSetup().mode === 'sample';
  return (
    <article className="sheet" lang={sitrep.language} dir={directionOf(sitrep.language)}>
      {isSample && <p className="sheet-stamp">{t('sitrep.sampleMark')}</p>}
      {isSuperseded && <p className="sheet-stamp">{t('sitrep.superseded')}</p>}
      <header>
        <h2>{t('sitrep.formTitle')}</h2>
        <bdi>{incidentTitle(incident, words)}</bdi>
      </header>
      <Fields
        fields={[
          [
            t('sitrep.number'),
            version > 1
              ? `${words.number(number)} · ${t('sitrep.version', { version })}`
              : words.number(number),
          ],
          [t('sitrep.date'), words.dateTime(sitrep.issuedAt)],
          [t('sitrep.assessor'), <bdi>{sitrep.assessor}</bdi>],
          [t('sitrep.unit'), <bdi>{sitrep.unit}</bdi>],
          [
            t('sitrep.period'),
            t('sitrep.periodValue', {
              from: words.dateTime(sitrep.periodFrom),
              to: words.dateTime(sitrep.periodTo),
            }),
          ],
        ]}
      />
      <table>
        <tbody>
          {sitrepItems.map((item, index) => (
            <tr key={item}>
              <td>{words.number(index + 1)}</td>
              <th scope="row">{t(`item.${item}`)}</th>
              <td className="prose">
                {sitrep.items[item]?.trim() ? (
                  <WithCodes text={sitrep.items[item]} />
                ) : (
                  <span className="sheet-blank">{t('sitrep.notReported')}</span>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Fields
        fields={[
          [t('sitrep.author'), <bdi>{sitrep.author}</bdi>],
          [t('sitrep.phone'), <Code>{sitrep.phone}</Code>],
          [t('sitrep.mobile'), <Code>{sitrep.mobile}</Code>],
          [t('sitrep.signature'), ''],
        ]}
      />
    </article>
  );
}
