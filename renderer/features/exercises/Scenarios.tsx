import './exercises.css';
import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useEffect, useState, type ReactNode } from 'react';
import { describeMinutes } from '../../../shared/exercises/describe';
import { readText, type Scenario } from '../../../shared/exercises/scenario';
import { shippedScenarios } from '../../../shared/exercises/shipped';
import { casualtiesIn } from '../../../shared/exercises/timeline';
import type { Refusal } from '../../../shared/record/refusal';
import { useRecord } from '../../app/record';
import { useWords } from '../../app/words';
import { Empty, Section } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';
import { Editor } from './Editor';
import { ImportScenario } from './ImportScenario';
import {
  editScenario,
  loadLibrary,
  showScenario,
  useLibrary,
  useScenarioDrafts,
  useScenarioView,
} from './library';
import { ScenarioView } from './ScenarioView';
import { blankScenario, type TypedScenario } from './typed-scenario';

function Row({ title, detail, onClick }: { title: string; detail: string; onClick(): void }): ReactNode {
  return (
    <li>
      <button type="button" className="list-row scenario-row" onClick={onClick}>
        <span className="grow">
          <b className="clip">{title}</b>
          <span className="dim clip">{detail}</span>
        </span>
      </button>
    </li>
  );
}

function Rows({ scenarios }: { scenarios: readonly Scenario[] }): ReactNode {
  const words = useWords();
  return (
    <ul>
      {scenarios.map((scenario) => (
        <Row
          key={scenario.id}
          title={readText(scenario.title, words)}
          detail={words.t('scenarios.summary', {
            hazard: words.t(`hazard.${scenario.hazard}`),
            length: describeMinutes(scenario.minutes, words),
            injects: scenario.injects.length,
            casualties: casualtiesIn(scenario),
          })}
          onClick={() => showScenario(scenario.id)}
        />
      ))}
    </ul>
  );
}

function ScenarioList({ drafts }: { drafts: readonly TypedScenario[] }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { own, fault } = useLibrary();
  const [refusal, setRefusal] = useState<Refusal | null>(null);
  return (
    <>
      <Section>
        <div className="row wrapping">
          <Button
            leftSection={<IconPlus size={14} aria-hidden />}
            onClick={() => editScenario(blankScenario(words))}
          >
            {t('scenarios.new')}
          </Button>
          <ImportScenario onRefusal={setRefusal} />
        </div>
        <RefusalNote refusal={refusal ?? fault} />
      </Section>
      {drafts.length > 0 && (
        <Section title={t('scenarios.drafts')}>
          <ul>
            {drafts.map((draft) => (
              <Row
                key={draft.id}
                title={readText(draft.title, words) || t('scenarios.untitled')}
                detail={t('scenarios.continue')}
                onClick={() => editScenario(draft)}
              />
            ))}
          </ul>
        </Section>
      )}
      <Section title={t('scenarios.own')}>
        {own?.length === 0 ? <Empty>{t('scenarios.none')}</Empty> : <Rows scenarios={own ?? []} />}
      </Section>
      <Section title={t('scenarios.shipped')}>
        <Rows scenarios={shippedScenarios()} />
      </Section>
    </>
  );
}

export function Scenarios(): ReactNode {
  const { id, isEditing } = useScenarioView();
  const drafts = useScenarioDrafts();
  const own = useLibrary((library) => library.own);
  const link = useRecord((record) => record.link);
  // The live socket does not carry them, so look again whenever another desk may have saved one.
  useEffect(() => {
    const load = (): void => void loadLibrary();
    load();
    window.addEventListener('focus', load);
    return () => window.removeEventListener('focus', load);
  }, [id, link]);
  useEffect(() => void document.getElementById('panel')?.scrollTo(0, 0), [id, isEditing]);

  const scenario = [...(own ?? []), ...shippedScenarios()].find((each) => each.id === id);
  const draft = drafts.find((each) => each.id === id);
  if (draft && isEditing) return <Editor key={id} typed={draft} saved={scenario} />;
  return scenario ? <ScenarioView key={id} scenario={scenario} /> : <ScenarioList drafts={drafts} />;
}
