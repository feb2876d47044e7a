import { TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { codeWarning, explainCode, macroRegionTitle, zoneTitle } from '../../../shared/coding/explain-code';
import { parseCode, zoneOfPartialCode } from '../../../shared/coding/parse-code';
import { inService } from '../../../shared/fleet/listing';
import { stationKind } from '../../../shared/fleet/station';
import { addStation } from '../../../shared/fleet/station-commands';
import { unitKind } from '../../../shared/fleet/unit';
import { addUnit } from '../../../shared/fleet/unit-commands';
import type { State } from '../../../shared/record/entities';
import { nameOf } from '../../../shared/record/fields';
import type { Words } from '../../../shared/text/words';
import { useSender } from '../../app/commands';
import { draftEdits, editDraft, useDraft } from '../../app/draft';
import { openPanel } from '../../app/preferences';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { typedLocation, type TypedLocation } from '../../map/LocationField';
import { Choice } from '../../ui/Choice';
import { Form } from '../../ui/Form';
import { typeLatinLetters } from '../../ui/latin-keys';
import { PanelHead, Section } from '../../ui/layout';
import { Note } from '../../ui/Note';
import { goTo, useFocus } from './focus';
import { readStation, StationFields } from './StationFields';

const FORM = 'fleet/add';
const blank = { code: '', name: '', nameEn: '', base: '', phone: '', address: '', ...typedLocation() };

/** A suggested code gives way to one that is already half typed. */
export function startAdding({ code, ...location }: { code?: string } & Partial<TypedLocation> = {}): void {
  editDraft(FORM, { code: draftEdits<typeof blank>(FORM).code || (code ?? ''), ...location });
  useFocus.setState({ isAdding: true });
  openPanel('region');
}

function obstacleTo(typed: string, state: State, words: Words): string | undefined {
  const parsed = parseCode(typed);
  if (parsed.kind === 'invalid') return explainCode(parsed, words);
  const { code } = parsed;
  if (parsed.kind === 'station') {
    return state.get(stationKind, code)?.retired === false
      ? words.t('refusal.station.exists', { code })
      : undefined;
  }
  if (parsed.kind !== 'unit') return words.t('refusal.code.notStation', { code });
  if (state.get(unitKind, code)?.retired === false) return words.t('refusal.unit.exists', { code });
  const lacksStation = parsed.station && state.get(stationKind, parsed.station)?.retired !== false;
  return lacksStation ? words.t('refusal.station.missing', { code: parsed.station ?? '' }) : undefined;
}

/** One form for both: the code says whether it is a station or a unit. */
export function AddForm(): ReactNode {
  const words = useWords();
  const draft = useDraft(FORM, blank);
  const { send, refusal } = useSender();
  const [hasTried, setHasTried] = useState(false);
  const typed = draft.values.code;
  const parsed = parseCode(typed);
  const obstacle = useSelect((state) => obstacleTo(typed, state, words));
  const isUnfinished =
    parsed.kind === 'invalid' && (parsed.problem === 'code.empty' || parsed.problem === 'code.length');
  const zoneSoFar = zoneOfPartialCode(typed);
  const warning = codeWarning(parsed, words);
  const isZoneVehicle = parsed.kind === 'unit' && !parsed.station;
  const bases = useSelect((state) =>
    isZoneVehicle ? inService(state.all(stationKind).filter(({ id }) => id.startsWith(parsed.zone.id))) : [],
  );
  const base = bases.find(({ id }) => id === draft.values.base)?.id;

  async function submit(): Promise<void> {
    setHasTried(true);
    if (obstacle || (parsed.kind !== 'unit' && parsed.kind !== 'station')) return;
    const details = readStation(draft.values, words);
    const { code, kind } = parsed;
    const accepted =
      kind === 'unit'
        ? await send(addUnit, { code, station: base })
        : details && (await send(addStation, { code, ...details }));
    if (!accepted) return;
    draft.clear();
    goTo({ kind, id: code });
  }

  return (
    <>
      <PanelHead title={words.t('fleet.add')} />
      <Section>
        <Form
          submitLabel={words.t(parsed.kind === 'unit' ? 'fleet.addUnit' : 'fleet.addStation')}
          refusal={refusal}
          onSubmit={submit}
          onCancel={() => {
            draft.clear();
            useFocus.setState({ isAdding: false });
          }}
        >
          <TextInput
            autoFocus
            size="md"
            className="code-input"
            dir="ltr"
            label={words.t('fleet.code')}
            placeholder="M-607, M-6073"
            error={(hasTried || !isUnfinished) && obstacle}
            onKeyDown={typeLatinLetters((code) => draft.set({ code }))}
            {...draft.field('code')}
          />
          {parsed.kind !== 'invalid' && <Note>{explainCode(parsed, words)}</Note>}
          {isUnfinished && (
            <Note>
              {zoneSoFar && (
                <p>{`${zoneTitle(zoneSoFar, words)} · ${macroRegionTitle(zoneSoFar.macroRegion, words)}`}</p>
              )}
              {obstacle}
            </Note>
          )}
          {warning && <Note tone="warning">{warning}</Note>}
          {parsed.kind !== 'unit' && (
            <StationFields
              code={parsed.kind === 'station' ? parsed.code : ''}
              draft={draft}
              hasTried={hasTried}
            />
          )}
          {isZoneVehicle && (
            <Choice
              label={words.t('fleet.base')}
              value={base ?? ''}
              options={['', ...bases.map(({ id }) => id)]}
              titleOf={(id) => {
                const station = bases.find((candidate) => candidate.id === id);
                return station ? `${id} ${nameOf(station)[words.language]}` : words.t('fleet.noBase');
              }}
              onChange={(chosen) => draft.set({ base: chosen })}
            />
          )}
        </Form>
      </Section>
    </>
  );
}
