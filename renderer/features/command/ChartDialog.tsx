import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { placesOf, placeTitle } from '../../../shared/casualties/place';
import { addChart, editChart } from '../../../shared/command/chart-commands';
import { chartTiers, postEquipment, type Chart } from '../../../shared/command/posts';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { useSelect } from '../../app/record';
import { useWords } from '../../app/words';
import { Choice } from '../../ui/Choice';
import { Dialog, Form } from '../../ui/Form';
import { Ticks } from '../../ui/Ticks';
import { HolderFields, holderFields, noHolder } from './HolderFields';

interface ChartDialogProps {
  incidentId: string;
  /** With an id, the chart to edit; without, what a new one starts from. */
  chart: Partial<Chart>;
  onAdded(id: string): void;
  onClose(): void;
}

export function ChartDialog({ incidentId, chart, onAdded, onClose }: ChartDialogProps): ReactNode {
  const words = useWords();
  const { t } = words;
  const markers = useSelect((state) =>
    placesOf(state, incidentId).filter(({ type }) => type === 'command-post'),
  );
  const draft = useDraft(`ics-chart/${chart.id ?? chart.placeId ?? incidentId}`, {
    tier: chart.tier ?? 'post',
    name: chart.name ?? '',
    area: chart.area ?? '',
    place: chart.place ?? '',
    placeId: chart.placeId ?? '',
    equipment: chart.equipment ?? [],
    commander: noHolder,
  });
  const { send, refusal } = useSender(draft);
  const { tier, commander, placeId, equipment, ...texts } = draft.values;

  async function save(): Promise<void> {
    const fields = { incidentId, ...texts, ...(tier === 'post' && { placeId: placeId || null, equipment }) };
    const accepted = await (chart.id
      ? send(editChart, { ...fields, chartId: chart.id })
      : send(addChart, {
          ...fields,
          tier,
          commander: commander.name.trim() ? holderFields(commander) : undefined,
        }));
    if (!accepted) return;
    draft.clear();
    if (!chart.id) onAdded(accepted);
    onClose();
  }

  return (
    <Dialog size={640} title={chart.id ? chart.name : t('ics.addChart')} onClose={onClose}>
      <Form
        submitLabel={t(chart.id ? 'ics.save' : 'ics.add')}
        refusal={refusal}
        onCancel={onClose}
        onSubmit={save}
      >
        <div className="columns">
          <TextInput data-autofocus label={t('ics.chartName')} {...draft.field('name')} />
          {!chart.id && (
            <Choice
              label={t('ics.kind')}
              value={tier}
              options={chartTiers}
              titleOf={(option) => t(`ics.tier.${option}`)}
              onChange={(option) => draft.set({ tier: option })}
            />
          )}
        </div>
        <div className="columns">
          <TextInput label={t('ics.area')} {...draft.field('area')} />
          <TextInput label={t('ics.place')} {...draft.field('place')} />
          {tier === 'post' && markers.length > 0 && (
            <Choice
              label={t('ics.marker')}
              value={placeId}
              options={['', ...markers.map(({ id }) => id)]}
              titleOf={(option) =>
                option
                  ? placeTitle(
                      markers.find(({ id }) => id === option),
                      words,
                    )
                  : t('ics.noMarker')
              }
              onChange={(option) => draft.set({ placeId: option })}
            />
          )}
        </div>
        {!chart.id && (
          <HolderFields
            label={t('ics.commanderName')}
            value={commander}
            onChange={(value) => draft.set({ commander: value })}
          />
        )}
        {tier === 'post' && (
          <Ticks
            label={t('ics.equipment')}
            values={equipment}
            options={postEquipment}
            titleOf={(item) => t(`ics.kit.${item}`)}
            onChange={(ticked) => draft.set({ equipment: ticked })}
          />
        )}
      </Form>
    </Dialog>
  );
}
