import { create } from 'zustand';
import type { Plan } from '../../../shared/distribution/plan';

/** What the panel and the map share. `routes` is set while the plan is on screen. */
export const useTransportView = create<{ hospitalId: string | null; routes: Plan['routes'] | null }>(() => ({
  hospitalId: null,
  routes: null,
}));
