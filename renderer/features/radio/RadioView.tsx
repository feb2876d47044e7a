import { useState, type ReactNode } from 'react';
import { directory, type DirectoryEntry } from '../../../shared/radio/directory';
import { movesUnit, urgencyOf } from '../../../shared/radio/effects';
import { radioEventTypes } from '../../../shared/radio/radio-log';
import type { TextKey } from '../../../shared/text/catalogue';
import { bestMatches } from '../../../shared/text/matching';
import { searchKey } from '../../../shared/text/normalize';
import { useWords } from '../../app/words';
import { Code, Empty, Section } from '../../ui/layout';
import { ListSearch } from '../../ui/ListSearch';
import { Entries } from '../log/Entries';
import { useLog } from '../log/use-log';
import { addToRadioLine } from './RadioLine';

function roleOf({ code, kind }: DirectoryEntry): TextKey | undefined {
  if (kind !== 'radio') return `radio.${kind}`;
  const urgency = urgencyOf(code);
  if (urgency) return `radio.${urgency}`;
  return movesUnit(code) ? 'fleet.status' : undefined;
}

export function RadioView(): ReactNode {
  const { t, language } = useWords();
  const [typed, setTyped] = useState('');
  const traffic = useLog({ type: radioEventTypes.join(), limit: '40' });
  const key = searchKey(typed);
  const found = key
    ? bestMatches(key, directory, ({ code, meaning }) => [code, meaning.fa, meaning.en], Infinity).map(
        ({ item }) => item,
      )
    : directory;
  return (
    <div className="radio-view">
      <Section title={t('radio.traffic')}>
        {traffic?.length === 0 && <Empty>{t('radio.noTraffic')}</Empty>}
        <Entries entries={traffic ?? []} />
      </Section>
      <Section title={t('radio.codes')}>
        <ListSearch
          label={t('registers.filter')}
          value={typed}
          onChange={(event) => setTyped(event.currentTarget.value)}
        />
        {found.length === 0 && <Empty>{t('field.nothingFound')}</Empty>}
        <ul>
          {found.map((entry) => {
            const role = roleOf(entry);
            return (
              <li key={entry.code}>
                <button className="list-row" onClick={() => addToRadioLine(entry.code)}>
                  <Code>{entry.code}</Code>
                  <span className="grow">{entry.meaning[language]}</span>
                  {role && <span className="dim">{t(role)}</span>}
                </button>
              </li>
            );
          })}
        </ul>
      </Section>
    </div>
  );
}
