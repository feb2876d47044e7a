import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { catalogue, type TextKey } from '../../../shared/text/catalogue';
import type { Layout } from '../../../shared/transfer/report';
import { useWords } from '../../app/words';
import { Section } from '../../ui/layout';
import { Note } from '../../ui/Note';
import { mapColumn } from './import-job';

export function ColumnMap({
  layout: { found, wanted },
  isLocked,
}: {
  layout: Layout;
  isLocked: boolean;
}): ReactNode {
  const { t, list, digits } = useWords();
  const titleOf = (key: string): string =>
    `files.column.${key}` in catalogue ? t(`files.column.${key}` as TextKey) : key;
  const missing = wanted.filter(
    ({ key, required }) => required && !found.some((column) => column.key === key),
  );
  const choices = [
    { value: '', label: t('files.notRead') },
    ...wanted.map(({ key }) => ({ value: key, label: titleOf(key) })),
  ];
  return (
    <Section title={t('files.columns')}>
      {missing.length > 0 && (
        <Note tone="warning">
          {t('files.mapThese', { columns: list(missing.map(({ key }) => titleOf(key))) })}
        </Note>
      )}
      <div className="files-columns">
        {found.map(({ place, title, sample, key }) => (
          <NativeSelect
            key={place}
            label={<bdi>{title || t('files.untitled', { place: digits(place.slice(1)) })}</bdi>}
            description={<bdi>{sample || '—'}</bdi>}
            data={choices}
            value={key ?? ''}
            disabled={isLocked}
            onChange={(event) => void mapColumn(place, event.currentTarget.value)}
          />
        ))}
      </div>
    </Section>
  );
}
