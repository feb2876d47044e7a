import { Button, CloseButton, Menu } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useState, type MouseEvent, type ReactNode } from 'react';
import { cardOf, needsDecontamination } from '../../../shared/casualties/card';
import type { Casualty } from '../../../shared/casualties/casualty';
import {
  closedDoors,
  concernsAt,
  hospitalConcerns,
  seatConcerns,
  withTaken,
} from '../../../shared/distribution/concerns';
import { journeyOf, sceneOfLoad } from '../../../shared/distribution/journey';
import { isOpen, loadKind, overriddenOn, type Load } from '../../../shared/distribution/load';
import {
  cancelLoad,
  departLoad,
  handOverLoad,
  takeOffLoad,
} from '../../../shared/distribution/load-commands';
import { agreesWithLoad, unitObstacle } from '../../../shared/distribution/load-rules';
import { membersOf } from '../../../shared/distribution/members';
import { placesFor } from '../../../shared/distribution/places';
import { roomAt } from '../../../shared/distribution/room';
import { hospitalKind } from '../../../shared/fleet/hospital';
import { unitKind } from '../../../shared/fleet/unit';
import type { State } from '../../../shared/record/entities';
import { MINUTE } from '../../../shared/text/dates';
import type { Words } from '../../../shared/text/words';
import { useSender } from '../../app/commands';
import { useWords } from '../../app/words';
import { Dialog, Form } from '../../ui/Form';
import { Code } from '../../ui/layout';
import { RefusalNote } from '../../ui/Note';
import { ForSenders } from '../../ui/ReadOnly';
import { AddDialog, DepartDialog, DivertDialog, VehicleDialog, type LoadDialogProps } from './LoadDialogs';
import { CarrierName, Colour, Colours, Contaminated, nameOfHospital } from './parts';

function CancelDialog({ load, onClose }: LoadDialogProps): ReactNode {
  const { t } = useWords();
  const { send, refusal } = useSender();
  return (
    <Dialog title={t('load.number', { number: load.number })} onClose={onClose}>
      <Form
        submitLabel={t('load.cancel')}
        refusal={refusal}
        onSubmit={async () => (await send(cancelLoad, { loadId: load.id })) && onClose()}
      >
        <p>{t('load.cancelQuestion')}</p>
      </Form>
    </Dialog>
  );
}

const dialogs = {
  add: AddDialog,
  divert: DivertDialog,
  setVehicle: VehicleDialog,
  depart: DepartDialog,
  cancel: CancelDialog,
};

/** What has gone wrong since the load was made. What a person overrode is not raised again. */
function warningsOf(state: State, load: Load, members: readonly Casualty[], words: Words): string[] {
  if (members.length === 0) return [words.t('refusal.load.empty', { number: load.number })];
  const [hospital, unit] = [state.get(hospitalKind, load.hospitalId), state.get(unitKind, load.unit ?? '')];
  const overridden = overriddenOn(load);
  // Those who were knowingly sent beyond capacity do not cost this load its places.
  const surplus = state
    .where(loadKind, 'hospitalId', load.hospitalId)
    .filter((other) => other !== load && isOpen(other) && overriddenOn(other).includes('capacity'))
    .flatMap((other) => membersOf(state, other));
  const concerns = [
    ...(hospital
      ? hospitalConcerns(state, withTaken(roomAt(state, hospital), [...members, ...surplus], -1), members)
      : []),
    ...seatConcerns(state, load.vehicle, members),
  ].filter(({ kind }) => !overridden.includes(kind));
  const obstacle = unit && unitObstacle(unit, load.incidentId);
  return [
    ...(obstacle ? [obstacle.inWords(words)] : []),
    ...(unit && !obstacle && !agreesWithLoad(unit, load)
      ? [words.t('load.unitReports', { code: unit.id, status: words.t(`status.${unit.status}`) })]
      : []),
    ...concerns.map(({ kind, values }) => words.t(`refusal.load.${kind}`, values)),
  ];
}

function timingOf(state: State, load: Load, now: number, words: Words): string {
  const journey = journeyOf(state, load, now);
  if (load.closedAt || !journey) return words.time(load.closedAt ?? load.leavesAt);
  const times = { leaves: words.time(load.leavesAt), arrives: words.time(journey.arrives) };
  if (load.status === 'loading')
    return words.t(journey.leaves > now ? 'load.leavesAt' : 'load.leavesNow', times);
  const late = Math.floor((now - journey.arrives) / MINUTE);
  return late > 0 ? words.t('load.late', { ...times, late }) : words.t('load.left', times);
}

export function LoadRow({ load, state, now }: { load: Load; state: State; now: number }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { send, refusal } = useSender();
  const [dialog, setDialog] = useState<keyof typeof dialogs>();
  const { id: loadId, status } = load;
  const members = membersOf(state, load);
  const scene = sceneOfLoad(state, load);
  const OpenDialog = dialog && dialogs[dialog];
  const dead = members.filter(({ category }) => category === 'black').length;

  function nextStep(): [label: string, act: () => unknown] {
    if (members.length === 0) return [t('load.cancel'), () => send(cancelLoad, { loadId })];
    if (status === 'departed') return [t('load.handOver'), () => send(handOverLoad, { loadId })];
    if (!load.unit && !load.vehicleName) return [t('load.setVehicle'), () => setDialog('setVehicle')];
    const mustAsk = closedDoors(load, concernsAt(state, load.hospitalId, [])).length > 0;
    return [t('load.depart'), () => (mustAsk ? setDialog('depart') : send(departLoad, { loadId }))];
  }
  const [label, act] = nextStep();

  return (
    <li
      className="list-row load-row"
      data-colour={members[0]?.category ?? 'none'}
      aria-label={t('load.number', { number: load.number })}
    >
      <div className="grow">
        <p className="wrap-row">
          <b>
            <CarrierName carrier={load} />
          </b>
          <b>
            <bdi>{nameOfHospital(load.hospitalId, words)}</bdi>
          </b>
          <Colours places={placesFor(members)} />
          {dead > 0 && <Colour colour="black" total={dead} />}
        </p>
        <p className="wrap-row dim">
          <span>{t('load.number', { number: load.number })}</span>
          {!isOpen(load) && <span>{t(`loadStatus.${status}`)}</span>}
          <span>{timingOf(state, load, now, words)}</span>
          {members.map(({ id, tag }) => (
            <span key={id} className="rider">
              <Code>{tag}</Code>
              {status === 'loading' && (
                <ForSenders of={takeOffLoad}>
                  <CloseButton
                    size={16}
                    aria-label={t('load.takeOff', { tag })}
                    onClick={(event) => event.detail <= 1 && void send(takeOffLoad, { casualtyId: id })}
                  />
                </ForSenders>
              )}
            </span>
          ))}
        </p>
        {load.overrides.map(({ concerns, reason }, index) => (
          <p key={index} className="dim prose">
            {t('load.overridden', {
              concerns: words.list(concerns.map((kind) => t(`concern.${kind}`))),
              reason,
            })}
          </p>
        ))}
        {isOpen(load) && (
          <>
            {warningsOf(state, load, members, words).map((warning) => (
              <p key={warning} className="caution">
                <IconAlertTriangle size={14} aria-hidden />
                {warning}
              </p>
            ))}
            <Contaminated casualties={members.filter(({ id }) => needsDecontamination(cardOf(state, id)))} />
          </>
        )}
        <RefusalNote refusal={refusal} />
      </div>
      {isOpen(load) && (
        <>
          <Menu position="bottom-end">
            <Menu.Target>
              <Button variant="subtle">{t('plan.change')}</Button>
            </Menu.Target>
            <Menu.Dropdown>
              {(['divert', 'add', 'setVehicle', 'cancel'] as const)
                .filter((name) => name !== 'add' || status === 'loading')
                .map((name) => (
                  <Menu.Item key={name} onClick={() => setDialog(name)}>
                    {t(`load.${name}`)}
                  </Menu.Item>
                ))}
            </Menu.Dropdown>
          </Menu>
          {/* The next load slides under the pointer, so a double click must not send two. */}
          <Button miw={96} onClick={(event: MouseEvent) => event.detail <= 1 && void act()}>
            {label}
          </Button>
        </>
      )}
      {OpenDialog && scene && <OpenDialog load={load} scene={scene} onClose={() => setDialog(undefined)} />}
    </li>
  );
}
