import { Refusal } from '../../shared/record/refusal';
import type { Words } from '../../shared/text/words';

interface Choices {
  /** `isInForm`: the form around the note is submitted again straight after. */
  keepMine(isInForm: boolean): void;
  takeTheirs(): void;
}

export const isCollision = ({ code }: Refusal): boolean => code === 'edit.collided';

/** The record's position when it refused, and its names for the fields that both people changed. */
export const collisionIn = ({ values }: Refusal): { seen: number; paths: string[] } => ({
  seen: Number(values.seen),
  paths: typeof values.fields === 'string' ? values.fields.split(',') : [],
});

/** The host's refusal to overwrite somebody's work, with the two ways on. `RefusalNote` offers them. */
export class Collided extends Refusal {
  constructor(
    { code, values }: Refusal,
    readonly choices: Choices,
  ) {
    super(code, values);
  }

  override inWords(words: Words): string {
    const { at } = this.values;
    return words.t('refusal.edit.collided', {
      ...this.values,
      at: typeof at === 'string' ? words.dateTime(at) : '',
    });
  }
}
