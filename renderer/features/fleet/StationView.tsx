import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { inService } from '../../../shared/fleet/listing';
import type { Station } from '../../../shared/fleet/station';
import { editStation } from '../../../shared/fleet/station-commands';
import { unitKind } from '../../../shared/fleet/unit';
import { describePlace, formatPoint } from '../../../shared/geography/describe';
import { nameOf } from '../../../shared/record/fields';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { currentState, useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { typedLocation } from '../../map/LocationField';
import { Form } from '../../ui/Form';
import { Code, Empty, PanelHead, Section } from '../../ui/layout';
import { startAdding } from './AddForm';
import { useFocus } from './focus';
import { RetireButton } from './RetireButton';
import { UnitRows } from './rows';
import { readStation, StationFields } from './StationFields';

function EditStation({ station }: { station: Station }): ReactNode {
  const words = useWords();
  const draft = useDraft(`station/${station.id}`, {
    name: station.name,
    nameEn: station.nameEn,
    phone: station.phone,
    address: station.address,
    ...typedLocation(station),
  });
  const { send, refusal } = useSender(draft);
  const [hasTried, setHasTried] = useState(false);
  function close(): void {
    draft.clear();
    useFocus.setState({ isEditing: false });
  }
  async function submit(): Promise<void> {
    setHasTried(true);
    const details = readStation(draft.values, words);
    if (details && (await send(editStation, { code: station.id, ...details }))) close();
  }
  return (
    <Form submitLabel={words.t('action.save')} refusal={refusal} onSubmit={submit} onCancel={close}>
      <StationFields code={station.id} draft={draft} hasTried={hasTried} />
    </Form>
  );
}

export function StationView({ station }: { station: Station }): ReactNode {
  const words = useWords();
  const isEditing = useFocus((view) => view.isEditing);
  const units = useSelect((state) => inService(state.where(unitKind, 'station', station.id)));
  return (
    <>
      <PanelHead
        title={
          <>
            <Code>{station.id}</Code> · <bdi>{nameOf(station)[words.language]}</bdi>
          </>
        }
        detail={
          <>
            {describePlace(station, words, currentState())} · <Code>{formatPoint(station)}</Code>
          </>
        }
      />
      {(station.phone || station.address) && (
        <Section>
          <p>
            <Code>{station.phone}</Code> <bdi>{station.address}</bdi>
          </p>
        </Section>
      )}
      <Section title={words.t('region.units')}>
        {units.length > 0 ? <UnitRows units={units} /> : <Empty>{words.t('region.noUnits')}</Empty>}
      </Section>
      <Section>
        {isEditing ? (
          <EditStation station={station} />
        ) : (
          <div className="row">
            <Button
              leftSection={<IconPlus size={14} />}
              onClick={() => startAdding({ code: `${station.id}3` })}
            >
              {words.t('fleet.addUnit')}
            </Button>
            <Button variant="default" onClick={() => useFocus.setState({ isEditing: true })}>
              {words.t('fleet.editStation')}
            </Button>
            <RetireButton kind="station" code={station.id} />
          </div>
        )}
      </Section>
    </>
  );
}
