import { z } from 'zod';
import type { State } from '../record/entities';
import { line, optionalLine, reference } from '../record/fields';
import { Refusal } from '../record/refusal';
import { defineList, optionalDay, type ItemOf } from './list';

/** The plan coordinates both within the health sector and outside it. */
export const sectors = ['outside', 'health'] as const;

export const partners = defineList('partner', {
  noun: 'prep.partner',
  shape: { name: line, sector: z.enum(sectors).default('outside'), role: optionalLine },
  titleOf: ({ name }) => name,
});

export const contacts = defineList('contact', {
  noun: 'prep.contact',
  shape: { partnerId: reference, name: line, position: optionalLine, phone: optionalLine },
  titleOf: ({ name }) => name,
  check: ({ partnerId }, { state }) => void partners.need(state, partnerId),
});

export const agreements = defineList('agreement', {
  noun: 'prep.agreement',
  shape: { partnerId: reference, subject: line, signedOn: optionalDay, expiresOn: optionalDay },
  titleOf: ({ subject }) => subject,
  check: ({ partnerId, signedOn, expiresOn }, { state }) => {
    partners.need(state, partnerId);
    if (signedOn && expiresOn && expiresOn < signedOn) throw new Refusal('prep.expiresBeforeSigned');
  },
});

/** A removed partner's contacts and agreements go with it, and come back if the removal is struck out. */
export function withPartner<Item extends { partnerId: string }>(
  state: State,
  items: readonly Item[],
): (Item & { partner: string })[] {
  return partners
    .all(state)
    .flatMap(({ id, name }) =>
      items.filter(({ partnerId }) => partnerId === id).map((item) => ({ ...item, partner: name })),
    );
}

export type Partner = ItemOf<typeof partners>;
export type Contact = ItemOf<typeof contacts> & { partner: string };
export type Agreement = ItemOf<typeof agreements> & { partner: string };
