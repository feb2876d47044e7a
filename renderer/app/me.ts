import { create } from 'zustand';
import type { Me } from '../../shared/access/api';
import { hiddenKindsFor, may, mayCommand, type Right } from '../../shared/access/rights';
import type { CommandType } from '../../shared/record/define';
import type { EntityKind } from '../../shared/record/entities';
import { isSame } from '../../shared/record/leaves';
import { useIsWall } from '../map/wall';
import { getJson } from './api';

/** Who is at this window. It only decides what is shown: the host checks every right itself. */
export const useMe = create<Me & { hiddenKinds: readonly string[] }>(() => ({
  account: null,
  roles: [],
  hiddenKinds: [],
}));

export async function loadMe(): Promise<void> {
  const { account, roles } = await getJson<Me>('/me');
  const me = { account, roles, hiddenKinds: hiddenKindsFor(roles) };
  if (!isSame(me, useMe.getState())) useMe.setState(me);
}

export const useMay = (right: Right): boolean => useMe(({ roles }) => may(roles, right));
export const useMaySend = ({ type }: CommandType): boolean => useMe(({ roles }) => mayCommand(roles, type));

/** Whether a kind that says who a patient is must read "withheld" in this window. */
export function isWithheld({ name }: Pick<EntityKind, 'name'>): boolean {
  return useIsWall.getState() || useMe.getState().hiddenKinds.includes(name);
}

export function useIsWithheld(kind: Pick<EntityKind, 'name'>): boolean {
  useIsWall();
  useMe();
  return isWithheld(kind);
}
