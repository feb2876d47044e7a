import general from '../../resources/protocols/bg/pack.json' with { type: 'json' };
import c1 from '../../resources/protocols/bg/protocols/C1.json' with { type: 'json' };
import c2 from '../../resources/protocols/bg/protocols/C2.json' with { type: 'json' };
import c3 from '../../resources/protocols/bg/protocols/C3.json' with { type: 'json' };
import c4 from '../../resources/protocols/bg/protocols/C4.json' with { type: 'json' };
import c5 from '../../resources/protocols/bg/protocols/C5.json' with { type: 'json' };
import m1 from '../../resources/protocols/bg/protocols/M1.json' with { type: 'json' };
import m2 from '../../resources/protocols/bg/protocols/M2.json' with { type: 'json' };
import m3 from '../../resources/protocols/bg/protocols/M3.json' with { type: 'json' };
import m4 from '../../resources/protocols/bg/protocols/M4.json' with { type: 'json' };
import m5 from '../../resources/protocols/bg/protocols/M5.json' with { type: 'json' };
import m6 from '../../resources/protocols/bg/protocols/M6.json' with { type: 'json' };
import m7 from '../../resources/protocols/bg/protocols/M7.json' with { type: 'json' };
import m8 from '../../resources/protocols/bg/protocols/M8.json' with { type: 'json' };
import m9 from '../../resources/protocols/bg/protocols/M9.json' with { type: 'json' };
import m10 from '../../resources/protocols/bg/protocols/M10.json' with { type: 'json' };
import m11 from '../../resources/protocols/bg/protocols/M11.json' with { type: 'json' };
import m12 from '../../resources/protocols/bg/protocols/M12.json' with { type: 'json' };
import m13 from '../../resources/protocols/bg/protocols/M13.json' with { type: 'json' };
import m14 from '../../resources/protocols/bg/protocols/M14.json' with { type: 'json' };
import m15 from '../../resources/protocols/bg/protocols/M15.json' with { type: 'json' };
import m16 from '../../resources/protocols/bg/protocols/M16.json' with { type: 'json' };
import m17 from '../../resources/protocols/bg/protocols/M17.json' with { type: 'json' };
import m18 from '../../resources/protocols/bg/protocols/M18.json' with { type: 'json' };
import t1 from '../../resources/protocols/bg/protocols/T1.json' with { type: 'json' };
import t2 from '../../resources/protocols/bg/protocols/T2.json' with { type: 'json' };
import t3 from '../../resources/protocols/bg/protocols/T3.json' with { type: 'json' };
import t4 from '../../resources/protocols/bg/protocols/T4.json' with { type: 'json' };
import t5 from '../../resources/protocols/bg/protocols/T5.json' with { type: 'json' };
import t6 from '../../resources/protocols/bg/protocols/T6.json' with { type: 'json' };
import t7 from '../../resources/protocols/bg/protocols/T7.json' with { type: 'json' };
import t8 from '../../resources/protocols/bg/protocols/T8.json' with { type: 'json' };
import t9 from '../../resources/protocols/bg/protocols/T9.json' with { type: 'json' };
import t10 from '../../resources/protocols/bg/protocols/T10.json' with { type: 'json' };
import t11 from '../../resources/protocols/bg/protocols/T11.json' with { type: 'json' };
import a1 from '../../resources/protocols/bg/protocols/A1.json' with { type: 'json' };
import a2 from '../../resources/protocols/bg/protocols/A2.json' with { type: 'json' };
import a3 from '../../resources/protocols/bg/protocols/A3.json' with { type: 'json' };
import i2 from '../../resources/protocols/bg/scripts/I2.json' with { type: 'json' };
import i3 from '../../resources/protocols/bg/scripts/I3.json' with { type: 'json' };
import i4 from '../../resources/protocols/bg/scripts/I4.json' with { type: 'json' };
import i5 from '../../resources/protocols/bg/scripts/I5.json' with { type: 'json' };
import i6 from '../../resources/protocols/bg/scripts/I6.json' with { type: 'json' };
import i7 from '../../resources/protocols/bg/scripts/I7.json' with { type: 'json' };
import i8 from '../../resources/protocols/bg/scripts/I8.json' with { type: 'json' };
import i9 from '../../resources/protocols/bg/scripts/I9.json' with { type: 'json' };
import i10 from '../../resources/protocols/bg/scripts/I10.json' with { type: 'json' };
import i11 from '../../resources/protocols/bg/scripts/I11.json' with { type: 'json' };

const protocols: unknown[] = [
  c1,
  c2,
  c3,
  c4,
  c5,
  m1,
  m2,
  m3,
  m4,
  m5,
  m6,
  m7,
  m8,
  m9,
  m10,
  m11,
  m12,
  m13,
  m14,
  m15,
  m16,
  m17,
  m18,
  t1,
  t2,
  t3,
  t4,
  t5,
  t6,
  t7,
  t8,
  t9,
  t10,
  t11,
  a1,
  a2,
  a3,
];
const scripts: unknown[] = [i2, i3, i4, i5, i6, i7, i8, i9, i10, i11];

export const bgFile = { ...general, protocols, scripts };
