import type { ReactNode } from 'react';
import { callFields } from '../../../shared/protocols/pack-schema';
import { showItem } from '../../../shared/protocols/packs';
import { useWords } from '../../app/words';
import { PackText } from '../protocols/PackText';
import { AnswerBox, CallField } from './CallField';
import { show, stepOnEnter, type PaneProps } from './panes';

const everyField = [...callFields, 'relation', 'patientName', 'nationalId'] as const;

/** The pack's opening questions in its order, and then whatever else a call can record. */
export function OpeningPane(props: PaneProps): ReactNode {
  const { call, pack, typing } = props;
  const { t, language } = useWords();
  const unasked = everyField.filter((field) => !pack.opening.some((item) => item.field === field));
  // What comes before the first field is a greeting, with no answer.
  const firstAsked = pack.opening.findIndex(({ field }) => field);
  return (
    <div
      className="call-scroll"
      onKeyDown={(event) => stepOnEnter(event) || show(call.id, { pane: 'protocol' })}
    >
      {pack.opening.map((item, index) => (
        <div key={item.id} className="call-question" data-said={index < firstAsked}>
          <PackText pack={pack} item={item} />
          {item.field ? (
            <CallField {...props} field={item.field} />
          ) : (
            index > firstAsked && (
              <AnswerBox
                label={showItem(pack, item).text[language]}
                name={`opening/${item.id}`}
                typing={typing}
              />
            )
          )}
        </div>
      ))}
      <h3>{t('taking.ifKnown')}</h3>
      {unasked.map((field) => (
        <div key={field} className="call-question">
          {t(`taking.field.${field}`)}
          <CallField {...props} field={field} />
        </div>
      ))}
    </div>
  );
}
