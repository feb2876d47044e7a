import { create } from 'zustand';
import type { Role } from '../../shared/access/roles';
import type { TextKey } from '../../shared/text/catalogue';

/** Named as their files in `docs/` and `docs/fa/`. */
export const guides = ['commander', 'coordinator', 'exercises'] as const;
export type Guide = (typeof guides)[number];

export interface GuidePlace {
  guide: Guide;
  heading?: string;
}

export const useOpenGuide = create<{ place: GuidePlace | null }>(() => ({ place: null }));
export const showGuide = (place: GuidePlace | null): void => useOpenGuide.setState({ place });

const guideOfPanel: Partial<Record<string, Guide>> = {
  readiness: 'coordinator',
  warnings: 'coordinator',
  registers: 'coordinator',
  preparedness: 'coordinator',
  exercises: 'exercises',
};

/** The guide that covers the open panel, or else the operator's own. Roles come with the widest first. */
export function guideFor(panel: string, [role]: readonly Role[]): Guide {
  if (role === 'exercise-controller') return 'exercises';
  return guideOfPanel[panel] ?? (role === 'coordinator' ? 'coordinator' : 'commander');
}

export const guideActions: { label: TextKey; run(): void }[] = guides.map((guide) => ({
  label: `manual.guide.${guide}`,
  run: () => showGuide({ guide }),
}));
