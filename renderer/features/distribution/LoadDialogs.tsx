import { useMemo, type ReactNode } from 'react';
import { scenesOf, type Scene } from '../../../shared/casualties/scene';
import { closedDoors, concernsAt, seatConcerns, type Concern } from '../../../shared/distribution/concerns';
import type { Load } from '../../../shared/distribution/load';
import {
  addToLoad,
  departLoad,
  divertLoad,
  setLoadVehicle,
} from '../../../shared/distribution/load-commands';
import { makeLoad } from '../../../shared/distribution/make-loads';
import { membersOf, waitingOf } from '../../../shared/distribution/members';
import type { State } from '../../../shared/record/entities';
import { Refusal } from '../../../shared/record/refusal';
import type { TextKey } from '../../../shared/text/catalogue';
import { useSender, type Sender } from '../../app/commands';
import { useDraft, type Draft } from '../../app/draft';
import { useWords } from '../../app/words';
import { Dialog, Form } from '../../ui/Form';
import {
  CasualtyPicker,
  HospitalChoice,
  OverrideField,
  useVehicleChoice,
  VehicleFields,
} from './load-fields';
import { useLiveState } from './parts';

export interface Proposal {
  sceneId: string;
  hospitalId?: string;
  casualtyIds?: string[];
  unit?: string;
  reason?: string;
}

const needsReason = new Refusal('load.needsReason');
const needsHospital = new Refusal('load.needsHospital');

const blank = { casualtyIds: [] as string[], hospitalId: '', unit: '', vehicleName: '', reason: '' };

/** Whoever a kept draft names, but no longer waits here, is dropped from it. */
function useWaiting(state: State, scene: Scene, ids: readonly string[]) {
  const all = waitingOf(state, scene.incidentId);
  const waiting = useMemo(() => all.filter(({ sceneId }) => sceneId === scene.id), [all, scene.id]);
  const chosen = waiting.filter(({ id }) => ids.includes(id));
  return { waiting, chosen, casualtyIds: chosen.map(({ id }) => id) };
}

interface LoadFormProps {
  action: TextKey;
  load?: Load;
  draft: Draft<typeof blank>;
  concerns: Concern[];
  act(send: Sender['send'], reason: string): Promise<string | undefined>;
  onClose(): void;
  children?: ReactNode;
}

function LoadForm({ action, load, draft, concerns, act, onClose, children }: LoadFormProps): ReactNode {
  const { t } = useWords();
  const { send, refusal } = useSender();
  const isOverridable = concerns.some(({ kind }) => refusal?.code === `load.${kind}`);
  const lacksHospital = refusal?.values.field === 'hospitalId';
  async function submit(): Promise<void> {
    // A reason that is not on screen must not wave through a concern that nobody has seen.
    if (!(await act(send, concerns.length > 0 ? draft.values.reason : ''))) return;
    draft.clear();
    onClose();
  }
  return (
    <Dialog title={load ? t('load.number', { number: load.number }) : t('load.new')} onClose={onClose}>
      <Form
        submitLabel={t(action)}
        refusal={
          isOverridable
            ? draft.values.reason.trim()
              ? null
              : needsReason
            : lacksHospital
              ? needsHospital
              : refusal
        }
        onSubmit={submit}
        onCancel={onClose}
      >
        {children}
        <OverrideField
          concerns={concerns}
          value={draft.values.reason}
          onChange={(reason) => draft.set({ reason })}
        />
      </Form>
    </Dialog>
  );
}

export function NewLoadDialog({
  incidentId,
  proposal,
  onClose,
}: {
  incidentId: string;
  proposal: Proposal;
  onClose(): void;
}): ReactNode {
  const state = useLiveState();
  const scenes = scenesOf(state, incidentId);
  const scene = scenes.find(({ id }) => id === proposal.sceneId) ?? (scenes[0] as Scene);
  const draft = useDraft(`load/${scene.id}/${proposal.casualtyIds?.[0] ?? 'new'}`, {
    ...blank,
    ...proposal,
    unit: proposal.unit ?? '',
  });
  const { hospitalId } = draft.values;
  const { waiting, chosen, casualtyIds } = useWaiting(state, scene, draft.values.casualtyIds);
  const { free, vehicle, fields } = useVehicleChoice(scene, draft.values);
  return (
    <LoadForm
      action="load.make"
      draft={draft}
      concerns={[...concernsAt(state, hospitalId, chosen), ...seatConcerns(state, vehicle, chosen)]}
      act={(send, reason) => send(makeLoad, { casualtyIds, hospitalId, reason, ...fields })}
      onClose={onClose}
    >
      <CasualtyPicker
        waiting={waiting}
        value={casualtyIds}
        onChange={(ids) => draft.set({ casualtyIds: ids })}
      />
      <HospitalChoice scene={scene} value={hospitalId} onChange={(id) => draft.set({ hospitalId: id })} />
      <VehicleFields free={free} draft={draft} />
    </LoadForm>
  );
}

export interface LoadDialogProps {
  load: Load;
  scene: Scene;
  onClose(): void;
}

export function AddDialog({ load, scene, onClose }: LoadDialogProps): ReactNode {
  const state = useLiveState();
  const draft = useDraft(`load/add/${load.id}`, blank);
  const { waiting, chosen, casualtyIds } = useWaiting(state, scene, draft.values.casualtyIds);
  const concerns = [
    ...concernsAt(state, load.hospitalId, chosen),
    ...seatConcerns(state, load.vehicle, [...membersOf(state, load), ...chosen]),
  ];
  return (
    <LoadForm
      action="load.add"
      {...{ load, draft, concerns, onClose }}
      act={(send, reason) => send(addToLoad, { loadId: load.id, casualtyIds, reason })}
    >
      <CasualtyPicker
        waiting={waiting}
        value={casualtyIds}
        onChange={(ids) => draft.set({ casualtyIds: ids })}
      />
    </LoadForm>
  );
}

export function DivertDialog({ load, scene, onClose }: LoadDialogProps): ReactNode {
  const state = useLiveState();
  const draft = useDraft(`load/divert/${load.id}`, blank);
  const { hospitalId } = draft.values;
  const concerns =
    hospitalId === load.hospitalId ? [] : concernsAt(state, hospitalId, membersOf(state, load));
  return (
    <LoadForm
      action="load.divert"
      {...{ load, draft, concerns, onClose }}
      act={(send, reason) => send(divertLoad, { loadId: load.id, hospitalId, reason })}
    >
      <HospitalChoice
        scene={scene}
        except={load.hospitalId}
        value={hospitalId}
        onChange={(id) => draft.set({ hospitalId: id })}
      />
    </LoadForm>
  );
}

export function VehicleDialog({ load, scene, onClose }: LoadDialogProps): ReactNode {
  const state = useLiveState();
  const draft = useDraft(`load/vehicle/${load.id}`, blank);
  const { free, vehicle, fields } = useVehicleChoice(scene, draft.values);
  const concerns = seatConcerns(state, vehicle, membersOf(state, load));
  return (
    <LoadForm
      action="action.save"
      {...{ load, draft, concerns, onClose }}
      act={(send, reason) => send(setLoadVehicle, { loadId: load.id, reason, ...fields })}
    >
      <VehicleFields free={free} draft={draft} />
    </LoadForm>
  );
}

/** Asked only when the hospital has closed its doors since the load was made. */
export function DepartDialog({ load, onClose }: LoadDialogProps): ReactNode {
  const draft = useDraft(`load/depart/${load.id}`, blank);
  const concerns = closedDoors(load, concernsAt(useLiveState(), load.hospitalId, []));
  return (
    <LoadForm
      action="load.depart"
      {...{ load, draft, concerns, onClose }}
      act={(send, reason) => send(departLoad, { loadId: load.id, reason })}
    />
  );
}
