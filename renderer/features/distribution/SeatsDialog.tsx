import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { vehicleTypes, type VehicleType } from '../../../shared/coding/scheme';
import { placesBy, sentColours, type SentColour } from '../../../shared/distribution/places';
import { MOST_SEATS, seatsOf, setSeats } from '../../../shared/distribution/seats';
import { useSender } from '../../app/commands';
import { useDraft } from '../../app/draft';
import { currentState } from '../../app/record';
import { useWords } from '../../app/words';
import { Dialog, Form } from '../../ui/Form';
import { readNumber, typedNumber } from '../../ui/typed-values';
import { ColourHeadings } from './ColourHeadings';

export function SeatsDialog({ onClose }: { onClose(): void }): ReactNode {
  const words = useWords();
  const { t } = words;
  const draft = useDraft<Record<string, string>>('seats', {});
  const { send, refusal } = useSender(draft);
  const textOf = (vehicle: VehicleType, colour: SentColour): string =>
    draft.values[`${vehicle}/${colour}`] ?? typedNumber(seatsOf(currentState(), vehicle)[colour], words);
  const typed = (vehicle: VehicleType, colour: SentColour) =>
    readNumber(textOf(vehicle, colour), { min: 0, max: MOST_SEATS, isWhole: true }, words);

  async function save(): Promise<void> {
    if (vehicleTypes.some((vehicle) => sentColours.some((colour) => typed(vehicle, colour).error))) return;
    const seats = Object.fromEntries(
      vehicleTypes.map((vehicle) => [vehicle, placesBy((colour) => typed(vehicle, colour).value ?? 0)]),
    );
    if (!(await send(setSeats, { seats }))) return;
    draft.clear();
    onClose();
  }

  return (
    <Dialog title={t('seats.title')} onClose={onClose}>
      <Form submitLabel={t('action.save')} refusal={refusal} onSubmit={save} onCancel={onClose}>
        <p className="dim">{t('seats.ours')}</p>
        <table className="seat-table">
          <ColourHeadings />
          <tbody>
            {vehicleTypes.map((vehicle) => (
              <tr key={vehicle}>
                <th scope="row">{t(`vehicle.${vehicle}`)}</th>
                {sentColours.map((colour) => (
                  <td key={colour}>
                    <TextInput
                      inputMode="numeric"
                      aria-label={words.list([t(`vehicle.${vehicle}`), t(`category.${colour}`)])}
                      error={typed(vehicle, colour).error}
                      value={textOf(vehicle, colour)}
                      onChange={(event) => draft.set({ [`${vehicle}/${colour}`]: event.currentTarget.value })}
                    />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Form>
    </Dialog>
  );
}
