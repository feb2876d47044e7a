import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { factsOf, warningPaper } from '../../../shared/warnings/paper';
import { wordingFor, warningTitle, type Warning } from '../../../shared/warnings/warning';
import { hostNow } from '../../app/clock';
import { currentState } from '../../app/record';
import { useWords } from '../../app/words';
import { PaperButton } from '../../paper/PaperView';
import { Segments } from '../../ui/Choice';
import { Section } from '../../ui/layout';
import { Colour, Confirmation } from './Decision';
import { Issuing } from './Issuing';
import { Marks } from './Marks';
import { Telling } from './Telling';
import { ToIncident } from './ToIncident';
import { showWarning } from './view';

function languageName(tag: string, reader: string): string {
  try {
    return new Intl.DisplayNames(reader, { type: 'language' }).of(tag) ?? tag;
  } catch {
    return tag;
  }
}

function Wording({ warning }: { warning: Warning }): ReactNode {
  const words = useWords();
  const [chosen, setChosen] = useState<string>();
  const { wordings } = warning;
  const wording = wordings.find(({ language }) => language === chosen) ?? wordingFor(warning, words);
  const text = [wording.description, wording.instruction].filter(Boolean).join('\n\n');
  return (
    <>
      {wordings.length > 1 && (
        <Segments
          hideLabel
          label={words.t('warnings.language')}
          value={wording.language}
          options={wordings.map(({ language }) => language)}
          titleOf={(tag) => languageName(tag, words.language)}
          onChange={setChosen}
        />
      )}
      {text && (
        <div
          className="prose warning-text"
          dir="auto"
          tabIndex={0}
          role="group"
          aria-label={words.t('warnings.text')}
        >
          {text}
        </div>
      )}
    </>
  );
}

function Messages({ warning: { bulletins } }: { warning: Warning }): ReactNode {
  const words = useWords();
  return (
    <Section title={words.t('warnings.messages')}>
      <ul>
        {bulletins.map(({ message, note }) => (
          <li key={`${message.sender},${message.identifier}`} className="list-row">
            <span className="whole">{words.t(`warnings.type.${message.type}`)}</span>
            <bdi className="dim grow prose">{note}</bdi>
            <span className="dim whole">{words.dateTime(message.sentAt)}</span>
          </li>
        ))}
      </ul>
    </Section>
  );
}

export function WarningDetail({ warning }: { warning: Warning }): ReactNode {
  const words = useWords();
  const { t } = words;
  return (
    <>
      <Section>
        <div className="row">
          <Button data-reads variant="default" onClick={() => showWarning()}>
            {t('warnings.back')}
          </Button>
          <span className="grow" />
          {warning.origin === 'hand' && (
            <Button variant="default" onClick={() => showWarning(warning.id, true)}>
              {t('warnings.edit')}
            </Button>
          )}
          <PaperButton
            fileName="warning"
            make={(reader) => warningPaper(currentState(), warning, hostNow(), reader)}
          />
        </div>
        <h3 className="prose warning-title">
          <bdi>{warningTitle(warning, words)}</bdi>
        </h3>
        <Marks warning={warning} />
        <dl className="warning-facts">
          {factsOf(warning, words).map(([label, value]) => (
            <div key={label} data-long={value.length > 40}>
              <dt className="dim">{label}</dt>
              <dd>{/^[\d۰-۹ :/-]+$/.test(value) ? value : <bdi>{value}</bdi>}</dd>
            </div>
          ))}
        </dl>
        <Wording warning={warning} />
      </Section>
      <Confirmation warning={warning} />
      <Colour warning={warning} />
      <ToIncident warning={warning} />
      <Telling warning={warning} />
      <Issuing warning={warning} />
      {warning.bulletins.length > 0 && <Messages warning={warning} />}
    </>
  );
}
