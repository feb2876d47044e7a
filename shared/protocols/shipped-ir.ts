import general from '../../resources/protocols/ir/pack.json' with { type: 'json' };
import sickPerson from '../../resources/protocols/ir/protocols/sick-person.json' with { type: 'json' };
import unknownProblem from '../../resources/protocols/ir/protocols/unknown-problem.json' with { type: 'json' };
import cardiacArrest from '../../resources/protocols/ir/protocols/cardiac-arrest.json' with { type: 'json' };
import choking from '../../resources/protocols/ir/protocols/choking.json' with { type: 'json' };
import decreasedConsciousness from '../../resources/protocols/ir/protocols/decreased-consciousness.json' with { type: 'json' };
import syncopeDizziness from '../../resources/protocols/ir/protocols/syncope-dizziness.json' with { type: 'json' };
import breathingProblems from '../../resources/protocols/ir/protocols/breathing-problems.json' with { type: 'json' };
import chestPain from '../../resources/protocols/ir/protocols/chest-pain.json' with { type: 'json' };
import diabeticProblems from '../../resources/protocols/ir/protocols/diabetic-problems.json' with { type: 'json' };
import stroke from '../../resources/protocols/ir/protocols/stroke.json' with { type: 'json' };
import seizure from '../../resources/protocols/ir/protocols/seizure.json' with { type: 'json' };
import headache from '../../resources/protocols/ir/protocols/headache.json' with { type: 'json' };
import behaviouralPsychiatric from '../../resources/protocols/ir/protocols/behavioural-psychiatric.json' with { type: 'json' };
import abdominalFlankPain from '../../resources/protocols/ir/protocols/abdominal-flank-pain.json' with { type: 'json' };
import backGroinScrotalPain from '../../resources/protocols/ir/protocols/back-groin-scrotal-pain.json' with { type: 'json' };
import strangulatedHernia from '../../resources/protocols/ir/protocols/strangulated-hernia.json' with { type: 'json' };
import pregnancyChildbirth from '../../resources/protocols/ir/protocols/pregnancy-childbirth.json' with { type: 'json' };
import weakness from '../../resources/protocols/ir/protocols/weakness.json' with { type: 'json' };
import bloodPressure from '../../resources/protocols/ir/protocols/blood-pressure.json' with { type: 'json' };
import vomitingDiarrhoea from '../../resources/protocols/ir/protocols/vomiting-diarrhoea.json' with { type: 'json' };
import feverChills from '../../resources/protocols/ir/protocols/fever-chills.json' with { type: 'json' };
import eyeProblems from '../../resources/protocols/ir/protocols/eye-problems.json' with { type: 'json' };
import hazmat from '../../resources/protocols/ir/protocols/hazmat.json' with { type: 'json' };
import drowning from '../../resources/protocols/ir/protocols/drowning.json' with { type: 'json' };
import electrocution from '../../resources/protocols/ir/protocols/electrocution.json' with { type: 'json' };
import coInhalation from '../../resources/protocols/ir/protocols/co-inhalation.json' with { type: 'json' };
import poisoning from '../../resources/protocols/ir/protocols/poisoning.json' with { type: 'json' };
import allergyAnaphylaxis from '../../resources/protocols/ir/protocols/allergy-anaphylaxis.json' with { type: 'json' };
import stingEnvenomation from '../../resources/protocols/ir/protocols/sting-envenomation.json' with { type: 'json' };
import thermalEmergency from '../../resources/protocols/ir/protocols/thermal-emergency.json' with { type: 'json' };
import woundBleeding from '../../resources/protocols/ir/protocols/wound-bleeding.json' with { type: 'json' };
import trauma from '../../resources/protocols/ir/protocols/trauma.json' with { type: 'json' };
import trafficAccident from '../../resources/protocols/ir/protocols/traffic-accident.json' with { type: 'json' };
import fall from '../../resources/protocols/ir/protocols/fall.json' with { type: 'json' };
import entrapment from '../../resources/protocols/ir/protocols/entrapment.json' with { type: 'json' };
import animalBite from '../../resources/protocols/ir/protocols/animal-bite.json' with { type: 'json' };
import burn from '../../resources/protocols/ir/protocols/burn.json' with { type: 'json' };
import lifeSavingPrinciples from '../../resources/protocols/ir/scripts/life-saving-principles.json' with { type: 'json' };
import cprAdult from '../../resources/protocols/ir/scripts/cpr-adult.json' with { type: 'json' };
import chokingAdult from '../../resources/protocols/ir/scripts/choking-adult.json' with { type: 'json' };
import cprChild from '../../resources/protocols/ir/scripts/cpr-child.json' with { type: 'json' };
import chokingChild from '../../resources/protocols/ir/scripts/choking-child.json' with { type: 'json' };
import cprInfant from '../../resources/protocols/ir/scripts/cpr-infant.json' with { type: 'json' };
import chokingInfant from '../../resources/protocols/ir/scripts/choking-infant.json' with { type: 'json' };
import childbirth from '../../resources/protocols/ir/scripts/childbirth.json' with { type: 'json' };
import cardiacCallAlgorithm from '../../resources/protocols/ir/scripts/cardiac-call-algorithm.json' with { type: 'json' };

const protocols: unknown[] = [
  sickPerson,
  unknownProblem,
  cardiacArrest,
  choking,
  decreasedConsciousness,
  syncopeDizziness,
  breathingProblems,
  chestPain,
  diabeticProblems,
  stroke,
  seizure,
  headache,
  behaviouralPsychiatric,
  abdominalFlankPain,
  backGroinScrotalPain,
  strangulatedHernia,
  pregnancyChildbirth,
  weakness,
  bloodPressure,
  vomitingDiarrhoea,
  feverChills,
  eyeProblems,
  hazmat,
  drowning,
  electrocution,
  coInhalation,
  poisoning,
  allergyAnaphylaxis,
  stingEnvenomation,
  thermalEmergency,
  woundBleeding,
  trauma,
  trafficAccident,
  fall,
  entrapment,
  animalBite,
  burn,
];
const scripts: unknown[] = [
  lifeSavingPrinciples,
  cprAdult,
  chokingAdult,
  cprChild,
  chokingChild,
  cprInfant,
  chokingInfant,
  childbirth,
  cardiacCallAlgorithm,
];

export const irFile = { ...general, protocols, scripts };
