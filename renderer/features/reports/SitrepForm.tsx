import { Checkbox, Textarea, TextInput } from '@mantine/core';
import { useCallback, useState, type ReactNode } from 'react';
import { centreTitle } from '../../../shared/centre/centre';
import type { Incident } from '../../../shared/incidents/incident';
import type { State } from '../../../shared/record/entities';
import { taggedByArea } from '../../../shared/reports/areas';
import { breakdownTable } from '../../../shared/reports/figure-tables';
import { prefillSitrep } from '../../../shared/reports/prefill';
import {
  answerIn,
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
import { currentState, useSampled, useSelect, useSetup } from '../../app/record';
import { useWords } from '../../app/words';
import { Form } from '../../ui/Form';
import { useTypedInstant } from '../../ui/typed-values';
import { FigureTable } from './FigureTable';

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
  const otherWords = useWords(language === 'fa' ? 'en' : 'fa');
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
    refresh: false,
  });
  const { refresh } = draft.values;
  const followsRecord = !corrected || refresh;
  const fromRecord = useSelect((state): SitrepAnswers =>
    followsRecord ? prefillSitrep(state, incident, reportWords) : {},
  );
  const tagged = useSampled(
    useCallback((state: State) => taggedByArea(state, incident.id), [incident.id]),
    1000,
  );
  const { send, refusal } = useSender(draft);
  const [hasTried, setHasTried] = useState(false);
  const { items: edits, assessor, unit, author, phone, mobile } = draft.values;
  const [from, to] = [useTypedInstant(draft.values.periodFrom), useTypedInstant(draft.values.periodTo)];
  // What the record once said and no longer does, such as a request since delivered, is not carried over.
  const carried = (item: SitrepItem): string =>
    !earlier || (followsRecord && earlier.translations?.[item] !== undefined)
      ? ''
      : answerIn(earlier, item, language);
  const offered = (item: SitrepItem): string => fromRecord[item] || carried(item);
  const write = (item: SitrepItem, text: string): void =>
    draft.set({ items: { ...edits, [item]: { text, basedOn: edits[item]?.basedOn ?? offered(item) } } });
  const answer = (item: SitrepItem): string => edits[item]?.text ?? offered(item);

  function source(item: SitrepItem): ReactNode {
    const edit = edits[item];
    if (!edit && !fromRecord[item])
      return earlier && carried(item) && t('sitrep.carried', { number: earlier.number });
    if (!edit)
      return (
        <>
          {t('sitrep.fromRecord')}
          {earlier && carried(item) && (
            <button type="button" className="link" onClick={() => write(item, carried(item))}>
              {t('sitrep.useEarlier', { number: earlier.number })}
            </button>
          )}
        </>
      );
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

  function translations(): SitrepAnswers {
    const other = followsRecord
      ? prefillSitrep(currentState(), incident, otherWords)
      : corrected.translations;
    const untouched = sitrepItems.filter((item) => other?.[item] && answer(item) === offered(item));
    return Object.fromEntries(untouched.map((item) => [item, other?.[item]]));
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
      translations: translations(),
      refresh,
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
        {corrected && (
          <Checkbox
            label={t('sitrep.refresh')}
            checked={refresh}
            onChange={(event) => draft.set({ refresh: event.currentTarget.checked })}
          />
        )}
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
                onChange={(event) => write(item, event.currentTarget.value)}
              />
            </li>
          ))}
        </ol>
        {followsRecord && tagged.length > 0 && (
          <FigureTable caption={t('sitrep.taggedBreakdown')} table={breakdownTable(tagged, words)} />
        )}
        {followsRecord && <p className="dim">{t('sitrep.attached')}</p>}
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
