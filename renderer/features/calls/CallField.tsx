import { Checkbox, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { updateCall } from '../../../shared/calls/take-call';
import {
  breathingAnswers,
  consciousnessAnswers,
  type callFields,
} from '../../../shared/protocols/pack-schema';
import { textLimits } from '../../../shared/record/fields';
import { useWords } from '../../app/words';
import { LocationField } from '../../map/LocationField';
import { ComplaintFinder, openProtocol } from './ComplaintFinder';
import { KeyChoice } from './KeyChoice';
import { order } from './outbox';
import { setView, type PaneProps } from './panes';
import { readAge, readCasualties, type NoteName } from './typed-call';

export type FieldName = (typeof callFields)[number] | Exclude<NoteName, 'address' | 'account'>;

const PROSE_LENGTH = 4000;

/** A box for an answer that has no field of its own. */
export function AnswerBox({
  label,
  name,
  typing,
}: Pick<PaneProps, 'typing'> & { label: string; name: string }): ReactNode {
  return (
    <div data-stop={name}>
      <TextInput aria-label={label} maxLength={PROSE_LENGTH} {...typing.answer(name)} />
    </div>
  );
}

function Place({ call, typing }: PaneProps): ReactNode {
  const { t } = useWords();
  const { location } = typing.values;
  return (
    <div className="call-place">
      <div data-stop="location">
        <TextInput
          aria-label={t('taking.field.location')}
          placeholder={t('taking.addressHint')}
          maxLength={PROSE_LENGTH}
          {...typing.field('address')}
        />
      </div>
      <div data-stop="point">
        <LocationField
          typed={location}
          isRequiredNow={false}
          onChange={(changes) => typing.set({ location: { ...location, ...changes } })}
        />
        <Checkbox
          label={t('taking.outOfArea')}
          checked={call.isOutOfArea}
          onChange={() => void order(updateCall, { callId: call.id, isOutOfArea: !call.isOutOfArea })}
        />
      </div>
    </div>
  );
}

export function CallField({ field, ...props }: PaneProps & { field: FieldName }): ReactNode {
  const { call, pack, typing } = props;
  const words = useWords();
  const { t } = words;
  const label = t(`taking.field.${field}`);
  const choice = <Value extends string>(
    options: readonly Value[],
    value: Value | null,
    titleOf: (value: Value) => string,
  ): ReactNode => (
    <KeyChoice
      {...{ label, stop: field, options, value, titleOf }}
      onChange={(answer) => void order(updateCall, { callId: call.id, [field]: answer })}
    />
  );

  switch (field) {
    case 'consciousness':
      return choice(consciousnessAnswers, call.consciousness, (answer) => t(`taking.answer.${answer}`));
    case 'breathing':
      return choice(breathingAnswers, call.breathing, (answer) => t(`taking.answer.${answer}`));
    case 'sex':
      return choice(['male', 'female'] as const, call.sex, (sex) => t(`call.sex.${sex}`));
    case 'location':
      return <Place {...props} />;
    case 'complaint':
      return (
        <div data-stop={field}>
          <ComplaintFinder
            pack={pack}
            aria-label={label}
            placeholder={t('taking.complaintHint')}
            maxLength={PROSE_LENGTH}
            typed={typing.values.account}
            onType={(account) => typing.set({ account })}
            onProtocol={(protocolId) => {
              openProtocol(call.id, protocolId);
              setView(call.id, { protocolId: null });
            }}
          />
        </div>
      );
    case 'age': {
      const { age } = typing.values;
      const { error } = readAge(age, words);
      return (
        <div className="columns" data-stop={field}>
          {(['years', 'months'] as const).map((part) => (
            <TextInput
              key={part}
              aria-label={t(`taking.age.${part}`)}
              inputMode="decimal"
              rightSection={<span className="dim">{t(`taking.age.${part}`)}</span>}
              rightSectionWidth={56}
              error={part === 'years' ? error : Boolean(error)}
              value={age[part]}
              onChange={(event) => typing.set({ age: { ...age, [part]: event.currentTarget.value } })}
            />
          ))}
        </div>
      );
    }
    default:
      return (
        <div data-stop={field}>
          <TextInput
            aria-label={label}
            dir={field === 'phone' || field === 'nationalId' ? 'ltr' : undefined}
            maxLength={field === 'history' ? PROSE_LENGTH : textLimits.line}
            error={field === 'casualties' && readCasualties(typing.values.casualties, words).error}
            {...typing.field(field)}
          />
        </div>
      );
  }
}
