import { Textarea, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { centreTitle } from '../../../shared/centre/centre';
import type { Incident } from '../../../shared/incidents/incident';
import { prefillSitrep } from '../../../shared/reports/prefill';
import {
  issueSitrep,
  sitrepItems,
  type Sitrep,
  type SitrepAnswers,
  type SitrepItem,
} from '../../../shared/reports/sitrep';
import { directionOf } from '../../../shared/text/language';
import { toLatinDigits } from '../../../shared/text/normalize';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { usePreference } from '../../app/preferences';
import { useSelect, useSetup } from '../../app/record';
import { useWords } from '../../app/words';
import { Form } from '../../ui/Form';
import { useTypedInstant } from '../../ui/typed-values';

/** An item that the author changed, with what the record said at the time. */
type Edits = Partial<Record<SitrepItem, { text: string; basedOn: string }>>;

interface SitrepFormProps {
  incident: Incident;
  previous: Sitrep | undefined;
  /** The report being corrected, if this is not a new one. */
  corrected: Sitrep | undefined;
  onDone(issuedId?: string): void;
}

/** Items that the author has not touched follow the record until the moment of issue. */
export function SitrepForm({ incident, previous, corrected, onDone }: SitrepFormProps): ReactNode {
  const words = useWords();
  const { t } = words;
  const language = corrected?.language ?? words.language;
  const operator = usePreference('operator');
  const { centre } = useSetup();
  const reportWords = useWords(language);
  const fromRecord = useSelect((state): SitrepAnswers =>
    corrected ? {} : prefillSitrep(state, incident, reportWords),
  );
  const earlier = corrected ?? previous;
  const sameAuthor = corrected ?? (previous?.author === operator ? previous : undefined);
  const draft = useDraft(`sitrep/${incident.id}/${corrected?.number ?? 'new'}`, {
    assessor: corrected?.assessor ?? operator,
    unit: corrected?.unit ?? (centre ? centreTitle(centre, reportWords) : ''),
    author: corrected?.author ?? operator,
    phone: earlier?.phone ?? '',
    mobile: sameAuthor?.mobile ?? '',
    periodFrom: '',
    periodTo: '',
    items: {} as Edits,
  });
  const { send, refusal } = useSender();
  const [hasTried, setHasTried] = useState(false);
  const { items: edits, assessor, unit, author, phone, mobile } = draft.values;
  const [from, to] = [useTypedInstant(draft.values.periodFrom), useTypedInstant(draft.values.periodTo)];
  const offered = (item: SitrepItem): string => fromRecord[item] || (earlier?.items[item] ?? '');
  const answer = (item: SitrepItem): string => edits[item]?.text ?? offered(item);

  function source(item: SitrepItem): ReactNode {
    const edit = edits[item];
    if (!edit)
      return fromRecord[item]
        ? t('sitrep.fromRecord')
        : earlier && offered(item) && t('sitrep.carried', { number: earlier.number });
    return (
      fromRecord[item] && (
        <>
          {edit.basedOn !== offered(item) && <b>{t('sitrep.stale')} </b>}
          <button
            type="button"
            className="link"
            onClick={() => draft.set({ items: { ...edits, [item]: undefined } })}
          >
            {t('sitrep.restore')}
          </button>
        </>
      )
    );
  }

  async function submit(): Promise<void> {
    setHasTried(true);
    if (from.error || to.error || author.trim() === '') return;
    const id = await send(issueSitrep, {
      ...{ incidentId: incident.id, corrects: corrected?.number, language, assessor, unit, author },
      ...{
        phone: toLatinDigits(phone),
        mobile: toLatinDigits(mobile),
        periodFrom: from.value,
        periodTo: to.value,
      },
      items: Object.fromEntries(sitrepItems.map((item) => [item, answer(item)])),
    });
    if (!id) return;
    draft.clear();
    onDone(id);
  }

  const submitLabel = corrected
    ? t('sitrep.issueCorrection', { version: corrected.version + 1 })
    : t('sitrep.issue', { number: (previous?.number ?? 0) + 1 });
  return (
    // Enter in a one-line box must not issue a report that cannot be taken back.
    <div
      onKeyDown={(event) =>
        event.key === 'Enter' && event.target instanceof HTMLInputElement && event.preventDefault()
      }
    >
      <Form submitLabel={submitLabel} refusal={refusal} onSubmit={submit} onCancel={() => onDone()}>
        <div className="columns">
          <TextInput label={t('sitrep.assessor')} {...draft.field('assessor')} />
          <TextInput label={t('sitrep.unit')} {...draft.field('unit')} />
        </div>
        <div className="columns">
          <TextInput
            label={t('sitrep.periodFrom')}
            dir="auto"
            error={from.error}
            {...draft.field('periodFrom')}
          />
          <TextInput label={t('sitrep.periodTo')} dir="auto" error={to.error} {...draft.field('periodTo')} />
        </div>
        <ol className="sitrep-items">
          {sitrepItems.map((item, index) => (
            <li key={item}>
              <b>{words.number(index + 1)}</b>
              <div>
                <label htmlFor={`sitrep-${item}`}>{t(`item.${item}`)}</label>
                <div className="dim">{source(item)}</div>
              </div>
              <Textarea
                id={`sitrep-${item}`}
                dir={directionOf(language)}
                value={answer(item)}
                onChange={({ currentTarget: { value: text } }) =>
                  draft.set({
                    items: { ...edits, [item]: { text, basedOn: edits[item]?.basedOn ?? offered(item) } },
                  })
                }
              />
            </li>
          ))}
        </ol>
        <div className="columns">
          <TextInput
            label={t('sitrep.author')}
            error={hasTried && !author.trim() && t('field.required')}
            {...draft.field('author')}
          />
          <TextInput label={t('sitrep.phone')} dir="ltr" inputMode="tel" {...draft.field('phone')} />
          <TextInput label={t('sitrep.mobile')} dir="ltr" inputMode="tel" {...draft.field('mobile')} />
        </div>
        <p className="dim">{t('sitrep.frozen')}</p>
      </Form>
    </div>
  );
}
