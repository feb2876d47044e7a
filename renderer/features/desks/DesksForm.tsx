import { Checkbox, FileInput, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { DesksChange, DesksStatus } from '../../../shared/access/api';
import { toLatinDigits } from '../../../shared/text/normalize';
import { useDraft } from '../../app/draft';
import { useWords } from '../../app/words';
import { Choice, Segments } from '../../ui/Choice';
import { Form } from '../../ui/Form';
import { readNumber } from '../../ui/typed-values';
import { useHostChange } from './use-host';

const EVERY_ADDRESS = '0.0.0.0';
const THIS_MACHINE = '127.0.0.1';

export function DesksForm({ status, reload }: { status: DesksStatus; reload(): Promise<void> }): ReactNode {
  const words = useWords();
  const { t } = words;
  const draft = useDraft('desks', {
    isOn: status.isOn,
    address: status.address,
    port: String(status.port),
    names: status.names.join(' '),
    source: status.source,
  });
  // A private key is never kept in a draft.
  const [certificate, setCertificate] = useState<File | null>(null);
  const [key, setKey] = useState<File | null>(null);
  const [hasTried, setHasTried] = useState(false);
  const { change, refusal } = useHostChange(reload);
  const { isOn, address, source } = draft.values;
  const port = readNumber(draft.values.port, { min: 0, max: 65_535, isWhole: true }, words);
  const isHalfPair = source === 'own' && !certificate !== !key;
  const lacking = (isLacking: boolean): string | false => hasTried && isLacking && t('field.required');
  const titles: Partial<Record<string, string>> = {
    [EVERY_ADDRESS]: t('desks.everyAddress'),
    [THIS_MACHINE]: t('desks.thisMachine'),
  };

  async function submit(): Promise<void> {
    setHasTried(true);
    if (port.value === undefined || isHalfPair) return;
    const names = toLatinDigits(draft.values.names)
      .split(/[\s,،]+/)
      .filter(Boolean);
    const wanted: DesksChange = { isOn, address, port: port.value, names, source };
    if (source === 'own' && certificate && key)
      wanted.own = { certificate: await certificate.text(), key: await key.text() };
    if (!(await change('PUT', '/desks', wanted))) return;
    draft.clear();
    setCertificate(null);
    setKey(null);
  }

  return (
    <Form submitLabel={t('action.save')} refusal={refusal} onSubmit={submit}>
      <Checkbox
        label={t('desks.on')}
        checked={isOn}
        onChange={(event) => draft.set({ isOn: event.currentTarget.checked })}
      />
      <div className="columns">
        <Choice
          label={t('desks.address')}
          value={address}
          options={[...new Set([EVERY_ADDRESS, ...status.addresses, THIS_MACHINE, address])]}
          titleOf={(option) => titles[option] ?? option}
          onChange={(option) => draft.set({ address: option })}
        />
        <TextInput
          label={t('desks.port')}
          dir="ltr"
          inputMode="numeric"
          error={port.error ?? lacking(port.value === undefined)}
          {...draft.field('port')}
        />
      </div>
      <TextInput label={t('desks.names')} dir="ltr" placeholder="eoc.local" {...draft.field('names')} />
      <Segments
        label={t('desks.certificate')}
        value={source}
        options={['generated', 'own']}
        titleOf={(option) => t(`desks.source.${option}`)}
        onChange={(option) => draft.set({ source: option })}
      />
      {source === 'own' && (
        <div className="columns">
          <FileInput
            size="xs"
            label={t('desks.certificateFile')}
            placeholder={t('desks.chooseFile')}
            error={lacking(isHalfPair && !certificate)}
            value={certificate}
            onChange={setCertificate}
          />
          <FileInput
            size="xs"
            label={t('desks.keyFile')}
            placeholder={t('desks.chooseFile')}
            error={lacking(isHalfPair && !key)}
            value={key}
            onChange={setKey}
          />
        </div>
      )}
    </Form>
  );
}
