import type { Domain } from '../record/define';
import { lessons, planReviews, workshops } from './lessons';
import { agreements, contacts, partners } from './partners';
import { confirmRisks, rateRisk, riskRated, sites } from './risk';
import { addTriageBag, checkStock, stock, stockChecked } from './stock';
import { courses, heldExercises, recordExercise } from './training';

export const preparednessLists = [
  partners,
  contacts,
  agreements,
  sites,
  planReviews,
  workshops,
  lessons,
  stock,
  courses,
  heldExercises,
];

export const preparednessDomains: readonly Domain[] = [
  ...preparednessLists,
  {
    events: [riskRated, stockChecked],
    commands: [rateRisk, confirmRisks, addTriageBag, checkStock, recordExercise],
  },
];
