import { Button } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import {
  describeExpected,
  describeInject,
  describeMinutes,
  describeTrigger,
} from '../../../shared/exercises/describe';
import { readText, type Scenario } from '../../../shared/exercises/scenario';
import { isShipped, removeScenario } from '../../../shared/exercises/stored-scenarios';
import { casualtiesIn, inTimeOrder } from '../../../shared/exercises/timeline';
import { describePlace } from '../../../shared/geography/describe';
import type { Refusal } from '../../../shared/record/refusal';
import { functionTitle } from '../../../shared/response/functions';
import { useWords } from '../../app/words';
import { TOWN_ZOOM } from '../../map/LocationField';
import { showOnMap, useMapRequests } from '../../map/map-store';
import { Confirm } from '../../ui/Confirm';
import { Section, Stats } from '../../ui/layout';
import { Note, RefusalNote } from '../../ui/Note';
import { saveFile } from '../../ui/save-file';
import { StartExercise } from '../exercise-run';
import { changeLibrary, draftOf, editScenario, forgetDraft, showScenario } from './library';
import { ScenarioPrints } from './ScenarioPrints';
import { TimelineStrip } from './TimelineStrip';
import { copyOf, typedScenario } from './typed-scenario';

function exportScenario(scenario: Scenario): void {
  const text = `${JSON.stringify(scenario, null, 2)}\n`;
  saveFile(`scenario-${scenario.id}.json`, new Blob([text], { type: 'application/json' }));
}

function Actions({ scenario }: { scenario: Scenario }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { id } = scenario;
  const [refusal, setRefusal] = useState<Refusal | null>(null);
  const remove = async (): Promise<string> => {
    await changeLibrary(removeScenario, { scenarioId: id }).then(() => {
      forgetDraft(id);
      showScenario();
    }, setRefusal);
    return id;
  };
  return (
    <>
      <div className="row wrapping">
        <StartExercise scenario={scenario} />
        <ScenarioPrints scenario={scenario} />
      </div>
      <div className="row wrapping">
        {!isShipped(id) && (
          <Button variant="default" onClick={() => editScenario(typedScenario(scenario, words))}>
            {t('scenarios.edit')}
          </Button>
        )}
        <Button variant="default" onClick={() => editScenario(typedScenario(copyOf(scenario), words))}>
          {t('scenarios.copy')}
        </Button>
        <Button variant="default" onClick={() => exportScenario(scenario)}>
          {t('scenarios.export')}
        </Button>
        {!isShipped(id) && (
          <Confirm
            label={t('scenarios.remove')}
            question={t('scenarios.removeQuestion', { title: readText(scenario.title, words) })}
            act={remove}
          />
        )}
      </div>
      <RefusalNote refusal={refusal} />
      {draftOf(id) && <Note>{t('scenarios.hasDraft')}</Note>}
    </>
  );
}

export function ScenarioView({ scenario }: { scenario: Scenario }): ReactNode {
  const words = useWords();
  const { t } = words;
  const entries = inTimeOrder(scenario.injects);
  const { lat, lon } = scenario.place;
  const briefing = readText(scenario.briefing, words);
  useEffect(() => {
    useMapRequests.setState({ pin: { lat, lon } });
    showOnMap({ point: { lat, lon }, zoom: TOWN_ZOOM - 2 });
    return () => useMapRequests.setState({ pin: null });
  }, [lat, lon]);

  return (
    <>
      <Section>
        <div className="row">
          <div className="grow">
            <h2 className="scenario-title prose">{readText(scenario.title, words)}</h2>
            <p className="dim">{`${t(`hazard.${scenario.hazard}`)} · ${describePlace(scenario.place, words)}`}</p>
          </div>
          <Button variant="default" onClick={() => showScenario()}>
            {t('scenarios.back')}
          </Button>
        </div>
        <Actions scenario={scenario} />
      </Section>
      <Section>
        <Stats
          figures={[
            [t('scenarios.lasts'), describeMinutes(scenario.minutes, words)],
            [t('scenarioField.injects'), words.number(scenario.injects.length)],
            [t('scenarios.casualties'), words.number(casualtiesIn(scenario))],
          ]}
        />
        {briefing && (
          <p className="prose" dir="auto">
            {briefing}
          </p>
        )}
      </Section>
      {scenario.objectives.length > 0 && (
        <Section title={t('scenarioField.objectives')}>
          <ul className="stack">
            {scenario.objectives.map((objective) => (
              <li key={objective.id}>
                <p className="prose">{readText(objective.text, words)}</p>
                <p className="dim">{functionTitle(objective.function, words)}</p>
              </li>
            ))}
          </ul>
        </Section>
      )}
      {entries.length > 0 && (
        <Section title={t('scenarios.part.injects')}>
          <TimelineStrip entries={entries} minutes={scenario.minutes} />
          <ol>
            {entries.map(({ inject }) => (
              <li key={inject.id} className="list-row scenario-inject">
                <span className="dim">{describeTrigger(inject.trigger, words, scenario)}</span>
                <div className="grow">
                  <b>{describeInject(inject, words)}</b>
                  <p className="prose">{readText(inject.text, words)}</p>
                  {inject.expected && <p className="dim">{describeExpected(inject.expected, words)}</p>}
                </div>
              </li>
            ))}
          </ol>
        </Section>
      )}
    </>
  );
}
