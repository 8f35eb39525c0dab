import type { UrgentClass } from './classes';

/** Words in lower case. `_` is a space or a hyphen, and a final `*` stands for any ending. */
export interface AlarmWords {
  /** Seldom said of anything but harm. */
  strong: string;
  /** Mostly harmless. */
  weak: string;
  /**
   * German, Spanish, French, Italian, Portuguese, Dutch, Polish, Swedish, Turkish, Russian, Japanese, Chinese and
   * Korean.
   */
  foreign: string;
}

export const ALARM_WORDS: Record<UrgentClass, AlarmWords> = {
  fire: {
    strong: `on_fire caught_fire catch_fire catches_fire catching_fire a_fire house_fire electrical_fire fire_haz*
      fire_risk fire_dep* flames flaming smoking smokes smoke sparks sparked sparking arcing arced arcs smolder*
      smoulder* burning_smell* burnt_smell* burning_plastic burning_odo* burning_wire* electrical_smell*
      electrical_burn* house_down burned_down burn_down burnt_down burn_mark* burn_hole* ignited alight ablaze
      blew_up smell_burn* smells_burn* smelled_burn* like_burning`,
    weak: `fire fires smoked flame flamed spark arc arching burn burns burned burnt burning scorch* charred singed
      melt melts melted melting overheat* over_heat* explod* explosion blow_up flammable extinguisher red_hot shorted
      short_circuit* gas_leak*`,
    foreign: `feuer brandgef* gebrannt brannte flamme* rauch geraucht qualm* funken verschmor* geschmolzen
      durchgeschmort explodier* fuego incendi* humo chispa* quemó quemo quemad* derriti* explotó feu fumée fumé
      étincelle* brûlé* fondu explos* fuoco fumo scintill* bruciat* esplos* fogo fumaça faísca* queimou queimad*
      derreteu in_brand brandlucht vonken gesmolten ontploft pożar* zapalił* dym dymi* iskr* wybuch* brann brinna rök
      yangın* yandı duman* patladı пожар* загорел* задым* дым* искр* взорв* оплав* 発火 火花 火事 煙 焦げ 爆発 溶け
      起火 着火 冒烟 烧焦 爆炸 自燃 화재 연기 폭발 불꽃`,
  },
  shock: {
    strong: `electric_shock* electrical_shock* electrocut* shock_hazard electrical_hazard shocks_me got_shocked
      get_shocked live_wire* exposed_wire* bare_wire* mains_voltage`,
    weak: 'shock shocks shocked zap zaps zapped jolt jolted electrical_tingle a_current',
    foreign: `stromschl* elektrischen_schlag descarga_el* calambre* calambrazo décharge_él* électrocut* scossa choque
      schok porazi* kopie_prąd* elstöt elektrik_çarp* током 感電 漏電 漏电 触电 감전`,
  },
  injury: {
    strong: `injur* lacerat* gash gashed gashes stitches bleeding bled drew_blood concussion fractur* sprain*
      amputat* scald* degree_burn* chemical_burn* emergency_room the_er urgent_care ambulance bruis* welt welts
      abrasion* nosebleed black_eye* blister* cut_my* cut_his cut_her* cut_him* cut_me sliced_my sliced_his
      sliced_her burned_my* burnt_my* burned_his burned_her* burned_him* burned_me got_hurt was_hurt chipped_a_tooth
      broke_a_tooth broken_tooth dislocat* contusion* goose_egg black_and_blue broken_bone* broken_arm broken_wrist
      broken_nose broken_collarbone split_lip busted_lip fat_lip bloody_nose sutur* entrap* hurt_himself hurt_herself`,
    weak: `bleed bleeds blood bloody wound wounds scar scars scarred hospital surgery x_ray* medical_attention
      punctur* pierced stabbed impaled splinter* shatter* sharp_edge* razor_sharp jagged sores tipped_over tips_over
      toppled fallen_off fell_backward* he_fell she_fell tumbled thrown_off thrown_onto a_cut deep_cut small_cut
      paramedic* surgically in_pain red_mark* entangled gouged first_aid band_aid* bandaid* circulation
      cornea* face_first head_first fell_off_of pinch_point* to_the_doctor pinned_under* turned_purple turning_purple crashed_into
      in_his_eye* in_her_eye* into_his_eye* into_her_eye* into_my_eye* into_the_eye* caught_in_her_hair
      tangled_in_her_hair stuck_in_her_hair hair_out to_the_scalp bald_spot cuts_on scratches_on_his scratches_on_her`,
    foreign: `verletz* geschnitten geblutet blutig* verbrann* verbrennung* verbrüh* eingeklemmt notaufnahme herida*
      lesión lesion* me_corté se_cortó quemadura* sangr* urgencias bless* suis_coupé* brûlure* saign* ferit* ustion*
      sono_tagliat* sangue machuc* ferimento* queimadura* verwond* gesneden brandwond* skalecz* oparz* poparz*
      skadad* yaralan* порез* ожог* травм* 怪我 ケガ 火傷 やけど 出血 受伤 划伤 割伤 烫伤 流血 다쳤 화상`,
  },
  choking: {
    strong: `choke choked chokes choking chocking chocked heimlich suffocat* strangl* strangulat* asphyx* airway
      windpipe swallowed ingest*`,
    weak: `gag gags gagged gagging swallow swallowing inhaled lodge lodged small_part* turning_blue turned_blue not_breathe
      couldn't_breathe unable_to_breathe his_throat her_throat not_breath to_breathe loose_magnet* magnets_fall*
      magnets_fell magnets_came broken_magnet* up_his_nose up_her_nose around_his_neck around_her_neck
      piece_in_his_mouth piece_in_her_mouth button_batter* coughed_up
      chewed_off bitten_off`,
    foreign: `erstick* verschluck* stranguli* atragant* asfixi* ahog* tragó étouff* étrangl* avalé soffoc* ingoi*
      engasg* sufoc* engoliu stikken gestikt verslik* zadław* udusi* kväv* boğul* подавил* задохн* проглот* 窒息 誤飲
      喉に 噎 卡喉 误吞 질식`,
  },
  illness: {
    strong: `food_poisoning poisoned poison_control vomit* threw_up throwing_up diarrh* allergic_reaction* anaphyla*
      epipen hives rash rashes dermatitis seizure* salmonella listeria e_coli botulism hospitalized hospitalised
      me_sick me_ill got_sick very_sick violently palpitation* carbon_monoxide lead_level* elevated_lead`,
    weak: `sick ill illness throw_up puke* puking nause* dizzy dizziness lightheaded cramps stomach_ache*
      stomach_pain* stomachache* upset_stomach migraine* allergic a_reaction bad_reaction skin_reaction swollen swell
      swelled swelling inflamed infected infection* toxic poison* fumes asthma wheez* trouble_breathing passed_out
      fainted me_headaches me_a_headache broke_out break_out itch itchy itching killed_my falling_out_in the_vet skin_irritation
      eye_irritation irritated_his irritated_her irritated_my red_bumps lethargic`,
    foreign: `ausschlag hautausschlag allergi* erbrech* erbroch* durchfall übelkeit vergift* alergi* alérgi* vómito*
      diarre* intoxica* sarpullido ronchas vomi vomis* éruption* démangeaison* intossica* passei_mal coceira uitslag
      overgeven wysypk* uczul* zatru* wymiot* utslag kräk* alerji* zehirlen* сыпь аллерги* отравл* отравил* рвот*
      湿疹 かぶれ 下痢 嘔吐 食中毒 アレルギー 过敏 拉肚子 呕吐 中毒 腹泻 알레르기 설사 두드러기`,
  },
  contamination: {
    strong: `mold moldy mould mouldy mildew* maggot* larva* weevil* cockroach* droppings infested contaminat*
      piece_of_glass pieces_of_glass shard* metal_shaving* metal_flake* bed_bugs tampered for_lead lead_paint
      foreign_object*`,
    weak: `molds molded moulded fungus worm worms insect insects roach* moths bugs_in bug_in with_bugs dead_bug*
      live_bug* dead_fly rotten rancid spoiled putrid curdled hair_in a_needle flakes_off feces`,
    foreign: `schimm* verschimm* maden würmer ungeziefer glassplitter verdorben moho* gusano* bichos podrid* moisi*
      asticot* insecte* muffa ammuffit* vermi insetti mofo mofad* estragad* beschimmel* pleś* spleśnia* robak* mögel
      möglig* küf* плесен* черв* カビ 異物 虫が 发霉 虫子 异物 变质 곰팡이 이물질 벌레`,
  },
  counterfeit: {
    strong: `counterfeit* counterfit* fake fakes knockoff* knock_off* not_genuine not_authentic not_the_real bootleg bootlegs bootlegged
      pirated forgery not_original not_an_original`,
    weak: `imitation replica phony not_real isn't_the_real isn't_genuine isn't_authentic not_a_genuine not_a_real
      chinese_copy cheap_copy`,
    foreign: `fälschung* gefälscht* plagiat kein_original falsifica* falso falsa falsos falsas no_es_original
      imitación contrefa* un_faux contraffa* non_originale tarocc* não_é_original namaak nep podrób* förfalsk* sahte
      подделк* 偽物 偽造 模造 コピー品 假货 假冒 山寨 不是正品 盗版 가품 짝퉁`,
  },
};

/** Danger of no stated kind. */
export const WARNINGS = 'safety_haz* safety_issue* safety_risk safety_concern* unsafe dangerous hazard* hazzard*';

/** Too common to alarm alone. They count, for injury, in a sentence that also has one of BODY. */
export const BLOWS = `cut cuts cutting slice sliced slices slicing hurt hurts hurting hit hits hitting struck smacked
  banged bumped pinch* poke poked pokes poking scratch scratched scratches scratching scrape* crush* smashed trapped
  stuck caught wedged tangled wrapped pinned fell flipped collapsed ripped tore twisted chipped cracked broke sharp
  painful peeled landed slammed nicked sliver* fall falls falling tipped tips threw thrown snapped whipped jabbed
  jammed shot flew bump bumps sore mark marks stung`;

export const BODY = `finger fingers fingertip* thumb* knuckle* hand hands palm wrist arm elbow leg legs knee* shin
  ankle foot toe toes heel* head forehead scalp face cheek* chin lip lips mouth tongue gums tooth teeth molar nose
  eye eyes eyelid* ear neck throat chest thigh* skin son daughter child baby toddler infant grandson granddaughter
  kid nephew niece year_old month_old sons daughters childs children kids grandchild* boy girl nail fingernail*
  toenail* eyebrow* nostril* arms feet shoulder belly groin`;

/** Set phrases whose alarm word means nothing, and is not worth the encoder's time. */
export const IDIOMS = new RegExp(
  [
    /\b(?:kindle|amazon|rapid|sure|camp|open)[ -]fires?\b/,
    /\bfires? (?:tv|sticks?|hdx?|tablets?|phones?|os|pits?|wire|fox|wall|(?:it |right )?up)\b/,
    /\bburn\w* (?:\w+ ){0,3}?(?:cd|dvd|dis[ck]|blu|calorie|iso)\w*|\b(?:cd|dvd|dis[ck])s? burn\w*/,
    /\b(?:sick (?:and tired )?of|sick and tired|insult to injury|swallow\w* (?:hard|my pride)|fall(?:s|ing)? asleep|blister[- ]?pack\w*|wound up|blood (?:pressure|sugar|orange)|shock ?mounts?)\b/,
    /\b(?:pain in the \w+|fell (?:asleep|in love)|(?:on the )?(?:other|one) hand|hands (?:down|free)|second hand|(?:ear|finger) tips)\b/,
    /\b(?:(?:caught|catch) (?:my|his|her|your) eye|melt ?downs?|a (?:big |huge |real )?hit|(?:left|right)[- ]hand side)\b/,
    /\b(?:fake|imitation) (?:leather|wood|fur|suede|metal|chrome|stone|plants?|flowers?|nails|(?:eye)?lashes|tan|sugar|blood)\b/,
    /\b(?:(?:fake|smoke|smoked|burnt) (?:\w+ )?(?:flavou?r|taste|tasting)|burn[- ]in (?:time|period)|(?:liquid|cigarette) smoke)\b/,
    /\b(?:(?:hickory|wood|apple)[- ]?smoked|smoked (?:salmon|fish|meats?|ham|bacon|cheese|paprika|almonds|sausages?|glass))\b/,
    /\b(?:(?:silicone|clay|plaster|ice|cake|candy|soap|ear|injection)[- ]mou?ld\w*|mou?ld(?:ed|s) (?:to|onto|into|from|plastic))\b/,
    /\b(?:f[ae]ll(?:s|ing)? apart|(?:broke|snapped|cracked) (?:off )?in (?:my|his|her) hands?)\b/,
    /\b(?:ill[- ](?:fitting|advised|conceived|effects)|non[- ]?toxic|smoke and mirrors|(?:fake|phony) reviews?)\b/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'gi',
);
