import { Textarea, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { figureLimits } from '../../../shared/incidents/figures';
import { hazards, type Hazard } from '../../../shared/incidents/incident';
import { DAY, parseDateTime, toInstant } from '../../../shared/text/dates';
import type { Words } from '../../../shared/text/words';
import { editWarning, MOST_RADIUS_KM, receiveWarning } from '../../../shared/warnings/commands';
import type { Warning } from '../../../shared/warnings/warning';
import { hostNow } from '../../app/clock';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useTimeZone, useWords } from '../../app/words';
import { LocationField, readLocation, typedLocation } from '../../map/LocationField';
import { Choice } from '../../ui/Choice';
import { Form } from '../../ui/Form';
import { Section } from '../../ui/layout';
import { readNumber, typedNumber } from '../../ui/typed-values';
import { NEW_WARNING_FORM, showWarning } from './view';

function typedWarning(warning: Warning | undefined, words: Words) {
  const [area] = warning?.areas ?? [];
  return {
    source: warning?.source ?? '',
    hazard: warning?.hazard ?? ('other' as Hazard),
    headline: warning?.wordings[0]?.headline ?? '',
    text: warning?.wordings[0]?.description ?? '',
    when: warning?.startsAt ? words.dateTime(warning.startsAt) : '',
    radius: typedNumber(area && 'km' in area ? area.km : null, words),
    magnitude: typedNumber(warning?.magnitude, words),
    ...typedLocation(warning?.point ?? undefined),
  };
}

/** A new warning, or changes to one that was typed here. */
export function WarningForm({ warning }: { warning?: Warning }): ReactNode {
  const words = useWords();
  const { t } = words;
  const timeZone = useTimeZone();
  const draft = useDraft(
    warning ? `warnings/edit/${warning.id}` : NEW_WARNING_FORM,
    typedWarning(warning, words),
  );
  const { send, refusal } = useSender(draft);
  const [hasTried, setHasTried] = useState(false);
  const { source, hazard, headline, text, when } = draft.values;
  const radius = readNumber(draft.values.radius, { min: 0, max: MOST_RADIUS_KM }, words);
  const isQuake = hazard === 'earthquake';
  const magnitude = readNumber(
    isQuake ? draft.values.magnitude : '',
    { min: 0, max: figureLimits.magnitude },
    words,
  );
  // Unlike other times, this one may lie ahead: an hour alone is the nearest. No earthquake is forecast.
  const time = parseDateTime(when, timeZone, hostNow() + (isQuake ? 0 : DAY / 2));
  const timeError =
    when.trim() !== '' && time === undefined && t('field.dateTime', { example: words.dateTime(hostNow()) });
  const needed = (value: string): string | false => hasTried && value.trim() === '' && t('warnings.needed');

  async function submit(): Promise<void> {
    setHasTried(true);
    const point = readLocation(draft.values, words);
    if (!point || !source.trim() || !headline.trim() || radius.error || magnitude.error || timeError) return;
    const startsAt = time === undefined ? undefined : toInstant(time);
    const fields = {
      source,
      hazard,
      headline,
      text,
      ...point,
      startsAt,
      radiusKm: radius.value,
      magnitude: magnitude.value,
    };
    const id = await (warning
      ? send(editWarning, { warningId: warning.id, ...fields })
      : send(receiveWarning, fields));
    if (!id) return;
    draft.clear();
    showWarning(warning?.id ?? id);
  }

  return (
    <Section title={t(warning ? 'warnings.edit' : 'warnings.new')}>
      <Form
        submitLabel={t('warnings.save')}
        refusal={refusal}
        onSubmit={submit}
        onCancel={() => showWarning(warning?.id)}
      >
        <TextInput
          autoFocus
          label={t('warnings.headline')}
          dir="auto"
          error={needed(headline)}
          {...draft.field('headline')}
        />
        <div className="columns">
          <TextInput
            label={t('warnings.source')}
            placeholder={t('warnings.sourceHint')}
            error={needed(source)}
            {...draft.field('source')}
          />
          <Choice
            label={t('warnings.hazard')}
            value={hazard}
            options={hazards}
            titleOf={(option) => t(`hazard.${option}`)}
            onChange={(chosen) => draft.set({ hazard: chosen })}
          />
        </div>
        <LocationField typed={draft.values} onChange={draft.set} isRequiredNow={hasTried} />
        <div className="columns">
          <TextInput
            label={t('warnings.startsAt')}
            description={time !== undefined && words.dateTime(time)}
            inputWrapperOrder={['label', 'input', 'description', 'error']}
            dir="auto"
            error={timeError}
            {...draft.field('when')}
          />
          <TextInput label={t('warnings.radius')} error={radius.error} {...draft.field('radius')} />
          {isQuake && (
            <TextInput label={t('figure.magnitude')} error={magnitude.error} {...draft.field('magnitude')} />
          )}
        </div>
        <Textarea label={t('warnings.text')} minRows={4} {...draft.field('text')} />
      </Form>
    </Section>
  );
}
