import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { cardOf, identityKind, identityOf, needsDecontamination } from '../../../shared/casualties/card';
import { cardPaper } from '../../../shared/casualties/card-paper';
import { casualtyKind, type Casualty } from '../../../shared/casualties/casualty';
import { retriageCasualty } from '../../../shared/casualties/casualty-commands';
import { colourAfterMerge, mergeCasualties } from '../../../shared/casualties/merge';
import { scenesOf, sceneTitle } from '../../../shared/casualties/scene';
import { searchCasualties } from '../../../shared/casualties/search';
import { categories } from '../../../shared/casualties/triage';
import { incidentTitle, requireIncident } from '../../../shared/incidents/incident';
import { streamName } from '../../../shared/record/event';
import { useSender } from '../../app/commands';
import { isWithheld, useMay } from '../../app/me';
import { currentState, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { PaperButton } from '../../paper/PaperView';
import { Finder } from '../../ui/Finder';
import { Dialog } from '../../ui/Form';
import { Note, RefusalNote } from '../../ui/Note';
import { Boxes, ReadOnly } from '../../ui/ReadOnly';
import { StreamHistory } from '../log/Entries';
import { CardForm } from './CardForm';
import { GuidedTriage } from './GuidedTriage';
import { openCasualty, useSceneView } from './scene-view';
import { Vitals } from './Vitals';
import { Whereabouts } from './Whereabouts';

function Merge({ casualty: kept }: { casualty: Casualty }): ReactNode {
  const { id: keepId, incidentId, tag } = kept;
  const { t } = useWords();
  const { send, refusal } = useSender();
  const [typed, setTyped] = useState('');
  const [duplicate, setDuplicate] = useState<Casualty>();
  const options = searchCasualties(currentState(), typed, 50)
    .filter(({ casualty }) => casualty.incidentId === incidentId && casualty.id !== keepId)
    .slice(0, 6)
    .map(({ casualty }) => ({
      id: casualty.id,
      casualty,
      code: casualty.tag,
      title: identityOf(currentState(), casualty.id).name,
      detail: t(`category.${casualty.category}`),
    }));
  async function merge(duplicateId: string): Promise<void> {
    if (!(await send(mergeCasualties, { keepId, duplicateId }))) return;
    setDuplicate(undefined);
    setTyped('');
  }
  return (
    <>
      <Finder
        label={t('casualty.mergeWith')}
        typed={typed}
        onType={setTyped}
        options={options}
        onChoose={(chosen) => setDuplicate(chosen.casualty)}
      />
      {duplicate && (
        <Note
          tone="warning"
          action={
            <Button size="compact-xs" onClick={() => void merge(duplicate.id)}>
              {t('casualty.merge')}
            </Button>
          }
        >
          {t('casualty.mergeAsk', {
            duplicate: duplicate.tag,
            tag,
            colour: t(`category.${colourAfterMerge(kept, duplicate)}`),
          })}
        </Note>
      )}
      <RefusalNote refusal={refusal} />
    </>
  );
}

function Retriage({ casualty }: { casualty: Casualty }): ReactNode {
  const { t } = useWords();
  const { send, refusal } = useSender();
  const [isGuiding, setIsGuiding] = useState(false);
  const casualtyId = casualty.id;
  const card = useSelect((state) => cardOf(state, casualtyId));
  return (
    <>
      {needsDecontamination(card) && <Note tone="warning">{t('casualty.contaminated')}</Note>}
      <div className="row">
        <span className="grow dim">{t('scene.retriage')}</span>
        <button className="link" aria-pressed={isGuiding} onClick={() => setIsGuiding(!isGuiding)}>
          {t(isGuiding ? 'action.cancel' : 'triage.guide')}
        </button>
      </div>
      {isGuiding ? (
        <GuidedTriage
          form={`retriage/${casualtyId}`}
          age={card.age}
          onResult={async (_, signs) => {
            const accepted = await send(retriageCasualty, { casualtyId, signs });
            setIsGuiding(!accepted);
            return accepted;
          }}
        />
      ) : (
        <div className="columns" role="group" aria-label={t('scene.retriage')}>
          {categories.map((category) => (
            <button
              key={category}
              className="triage-key"
              data-colour={category}
              aria-pressed={category === casualty.category}
              onClick={() => void send(retriageCasualty, { casualtyId, category })}
            >
              {t(`category.${category}`)}
            </button>
          ))}
        </div>
      )}
      <RefusalNote refusal={refusal} />
    </>
  );
}

/** The national triage card, over whichever panel is open. */
export function CasualtyDialog(): ReactNode {
  const words = useWords();
  const id = useSceneView((view) => view.casualtyId) ?? '';
  const casualty = useSelect((state) => state.get(casualtyKind, id));
  const mayWrite = useMay('scene');
  if (!casualty) return null;
  const { tag, incidentId, sceneId } = casualty;
  const scene = scenesOf(currentState(), incidentId).find((candidate) => candidate.id === sceneId);
  const title = [
    words.t('scene.casualty', { tag }),
    incidentTitle(requireIncident(currentState(), incidentId), words),
    scene && sceneTitle(scene, words),
  ];
  return (
    <Dialog size={1060} title={title.filter(Boolean).join(' · ')} onClose={() => openCasualty(null)}>
      <ReadOnly when={!mayWrite}>
        <div className="triage-card" key={id}>
          <div className="stack">
            <Boxes>
              <Retriage casualty={casualty} />
              <Whereabouts casualty={casualty} />
              <Vitals casualtyId={id} />
            </Boxes>
            {mayWrite && <Merge casualty={casualty} />}
            <div className="row">
              <PaperButton
                fileName="triage-card"
                make={(inWords) => cardPaper(currentState(), casualty, inWords, isWithheld(identityKind))}
              />
            </div>
            <div className="casualty-history">
              <StreamHistory
                stream={['casualty', 'card', 'identity'].map((kind) => streamName(kind, id)).join()}
              />
            </div>
          </div>
          <CardForm casualtyId={id} />
        </div>
      </ReadOnly>
    </Dialog>
  );
}
