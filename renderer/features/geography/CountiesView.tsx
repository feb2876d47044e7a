import { ActionIcon, UnstyledButton } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { findUniversity, zonesOfUniversity } from '../../../shared/coding/scheme';
import { provinceName } from '../../../shared/geography/areas';
import { countyKind, type County } from '../../../shared/geography/county';
import { assignCounty, removeCounty, universitiesOpenTo } from '../../../shared/geography/county-commands';
import { nameOf } from '../../../shared/record/fields';
import { searchKey } from '../../../shared/text/normalize';
import { useSender } from '../../app/commands';
import { useRecord, useSetup } from '../../app/record';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { Dialog, Form } from '../../ui/Form';
import { Code, Empty, Section } from '../../ui/layout';
import { ListSearch } from '../../ui/ListSearch';
import { RefusalNote } from '../../ui/Note';
import { VirtualList } from '../../ui/VirtualList';
import { showCounty, usePickedCounty } from './picked';
import './counties.css';

function isMatch(county: County, key: string): boolean {
  const names = [nameOf(county), provinceName(county.province), findUniversity(county.university)?.name];
  return names.some((name) => name && [name.fa, name.en].some((text) => searchKey(text).includes(key)));
}

function zoneRange(university: string): string {
  const ids = zonesOfUniversity(university).map(({ id }) => id);
  return ids.length > 1 ? `${ids[0]}–${ids.at(-1)?.at(-1)}` : ids.join('');
}

interface RowProps {
  county: County;
  onAssign(university: string): void;
  onRemove(): void;
}

function CountyRow({ county, onAssign, onRemove }: RowProps): ReactNode {
  const { t, language } = useWords();
  const isPicked = usePickedCounty(({ id }) => id === county.id);
  const name = nameOf(county);
  return (
    <div className="county-row" data-picked={isPicked}>
      <UnstyledButton className="county-name" aria-pressed={isPicked} onClick={() => showCounty(county)}>
        <bdi>{name[language]}</bdi> <span className="dim">{provinceName(county.province)[language]}</span>
      </UnstyledButton>
      <Choice
        hideLabel
        label={t('counties.universityOf', { name })}
        value={county.university}
        options={universitiesOpenTo(county.province).map(({ id }) => id)}
        titleOf={(id) => findUniversity(id)?.name[language] ?? ''}
        onChange={onAssign}
      />
      <Code>{zoneRange(county.university)}</Code>
      <span className="dim">{t(county.isAssigned ? 'counties.chosen' : 'counties.proposed')}</span>
      <ActionIcon
        variant="subtle"
        color="gray"
        aria-label={t('counties.removeNamed', { name })}
        onClick={onRemove}
      >
        <IconTrash size={16} />
      </ActionIcon>
    </div>
  );
}

function RemoveDialog({ county, onClose }: { county: County; onClose(): void }): ReactNode {
  const { t } = useWords();
  const { send, refusal } = useSender();
  const remove = async (): Promise<void> => {
    if (await send(removeCounty, { county: county.id })) onClose();
  };
  return (
    <Dialog title={t('counties.removeNamed', { name: nameOf(county) })} onClose={onClose}>
      <Form submitLabel={t('counties.remove')} onSubmit={remove} refusal={refusal} onCancel={onClose}>
        <p>{t('counties.removeEffect')}</p>
      </Form>
    </Dialog>
  );
}

export function CountiesView(): ReactNode {
  const { t, language } = useWords();
  const { send, refusal } = useSender();
  const counties = useRecord(({ state }) => state.all(countyKind));
  const home = findUniversity(useSetup().centre?.university ?? null)?.province;
  const [typed, setTyped] = useState('');
  const [removing, setRemoving] = useState<County | null>(null);
  useEffect(() => () => usePickedCounty.setState({ id: null }), []);

  const shown = useMemo(() => {
    const { compare } = new Intl.Collator(language);
    const key = searchKey(typed);
    return counties
      .filter((county) => isMatch(county, key))
      .sort(
        (a, b) =>
          Number(b.province === home) - Number(a.province === home) ||
          compare(provinceName(a.province)[language], provinceName(b.province)[language]) ||
          compare(nameOf(a)[language], nameOf(b)[language]),
      );
  }, [counties, typed, language, home]);

  if (counties.length === 0) {
    return (
      <Section>
        <Empty>{t('counties.empty')}</Empty>
      </Section>
    );
  }
  return (
    <Section fill>
      <div className="row">
        <ListSearch
          className="grow"
          type="search"
          label={t('counties.search')}
          value={typed}
          onChange={(event) => setTyped(event.currentTarget.value)}
        />
        <span className="dim" role="status">
          {t('counties.shown', { shown: shown.length, all: counties.length })}
        </span>
      </div>
      <p className="dim">{t('counties.about')}</p>
      <RefusalNote refusal={refusal} />
      <div className="county-row county-head dim" aria-hidden>
        <span>{t('counties.county')}</span>
        <span>{t('counties.university')}</span>
        <span>{t('counties.zone')}</span>
      </div>
      {shown.length === 0 && <Empty>{t('counties.noMatch')}</Empty>}
      <VirtualList items={shown} rowHeight={42}>
        {(county) => (
          <CountyRow
            county={county}
            onAssign={(university) => {
              showCounty(county);
              void send(assignCounty, { county: county.id, university });
            }}
            onRemove={() => setRemoving(county)}
          />
        )}
      </VirtualList>
      {removing && <RemoveDialog county={removing} onClose={() => setRemoving(null)} />}
    </Section>
  );
}
