# What makers write in the headings of their tables, in English, German, Russian, Chinese and Japanese.
# The commonest words are also given in French, Italian and Spanish.
# Each entry is a list of regular expressions, searched without regard to case.
headings:
  model: ['\b(model|type|part|designation|identification|order(ing)?|article|item|sku|reference|code|series|p/?n|mpn|product)\b', '^(block|carriage|name)$',
          'r[ée]f[ée]renc|d[ée]signation|mod[èe]l+[eo]\b|\btipo\b|codice|c[óo]digo',
          '\btyp\b|bezeichnung|bestell|artikel|material-?n|baureihe|kurzzeichen', 'номер|обозначени|модель|артикул|\bтип\b', '型[號号式番]|形[番式]|品番|呼び|[規规]格']
  # A dealer's own number, beside which the maker's may stand.
  stock_number: ['\b(sku|stock|item|article|internal|erp|our)\b', 'artikel', 'артикул']
  description: ['descri[pz]|\bname\b|\btitle\b', 'beschreibung|benennung', 'наименование|описание', '品名|名[稱称]']
  category: ['\b(kind|category|group|class)\b', 'kategorie|\bart\b|gruppe', 'категори|\bвид\b', '[類类][別别]|種類']
  size: ['\bsizes?\b', 'taille|taglia|tamaño', 'grö(ß|ss)e', 'типоразмер|^размер$', 'サイズ|^[規规]格$|[規规]格尺寸']
  maker: ['^(manufacturer|maker|brand|make|mf[rg]\.?)( name)?$', '^(fabrica?nte?|marque|marca|produttore)$', '^(hersteller|marke|fabrikat)$', '^(производитель|бренд)$', '^(品牌|[廠厂]商|メーカー?)$']
  seller: ['^(vendor|supplier)( name)?$', '^lieferant$', '^поставщик$', '^供[應应]商$']
  equivalent: ['equivalent|compatib|interchang|replace|\bref\b|competitor', 'kompatib|ersatz', 'аналог', '互[換换]|相当']
  carriage: ['block|carriage|slide unit|slider|runner|\bcar\b', 'chariot|pat[ií]n|carrello|cursore|\bcarro\b', 'wagen|läufer|schlitten', 'каретк|блок|модул', '滑[塊块座]|ブロック|スライド|キャリッジ']
  rail: ['\brails?\b|guideway', 'rotaia|ra[í]l\b|carril', 'schiene', 'рельс|направляющ', '[軌轨]|レール']
  assembly: ['assembl|\bouter dim|system|overall|\bo.all\b|total', 'gesamt|einbau', 'сбор|общ', '[組组]件|[組组][立合]|外形|アッセンブリ|全[長长高幅]']
  height: ['height|\bht\b', 'hauteur|alt(ezza|ura)', 'höhe|hoehe', 'высота', '高[度さ]|[全總总軌轨]高']
  width: ['width|\bwd\b', 'largeur|larghezza|anch(o|ura)\b', 'breite', 'ширина', '[寬宽]|幅']
  length: ['leng(th|ht)|\blg\b', 'longueur|lunghezza|\blongitud(?![\w.])', 'länge|laenge', 'длина', '[長长][度さ]|[全總总][長长]']
  # The steel part of a carriage, without its end caps.
  body: ['\b(body|steel|metal)\b', 'körper', 'корпус', '本[體体]']
  # A carriage's length with its usual seals, and without them.
  sealed: ['(\bwith\)?|\bw/|(?<!not )\bincl\w*\.?|\bover|\bplus|\+)( ?/ ?without| \(without\))? ?((the|both|end|standard|front|rubber|lip|scrapers and) )*(seal|wiper)',
           '\bsealed\b|(seal|wiper)s included|(?-i:\bUU\b)', '\b(mit|inkl\w*\.?)\)?( ?/ ?ohne)? \w*(dichtung|abstreifer)',
           '\b(avec|con) (joint|racleur|guarnizion|tenut|junta|ret[eé]n)', '\bс (торцев\w+ )?уплотн', '(?<!不)[含带帶](端面?)?(密封|刮油)|シール(付|あり|有)']
  unsealed: ['(\bwithout\)?|\bw/o|\bexcl\w*\.?|\bless|\bno|\bnot incl\w*\.?)( ?/ ?with| \(with\))? ((the|both|end|standard|front|rubber|lip) )*(seal|wiper)',
             '\bunsealed\b|(seal|wiper)s (not in|ex)cluded', '\bohne\)?( ?/ ?mit)? \w*(dichtung|abstreifer)',
             '\b(sans|senza|sin) (joint|racleur|guarnizion|tenut|junta|ret[eé]n)', '\bбез (торцев\w+ )?уплотн', '([無无]|不[含带帶])(端面?)?(密封|刮油)|シール(なし|無)']
  # Of a note on a cell's second figure.
  bracketed: ['bracket|parenthes|\(\s*\)', 'klammer', 'скобк', '括[号號弧]']
  holes: ['\bholes?\b|bolt pattern|mounting(?! (dim|size|height))|spacing', 'loch|bohr|befestig', 'отверсти|крепеж', '孔|穴|取付(?!け?(寸法|高))']
  across: ['across|transvers|crosswise|widthwise', '(spacing|pattern)\W+(in )?width', '\bquer', 'попер[её]', '[橫横]向|幅方向']
  along: ['\balong\b|longitudinal|lengthwise', '(spacing|pattern)\W+(in )?length', 'längs', 'вдоль|продольн', '[縱纵]向|長手']
  pitch: ['pitch|rail hole (spacing|distance)', 'teilung|nick', '\bшаг\b|тангаж', '[間间孔節节]距|ピッチ|俯仰']
  end: ['\bend dist|distance to (the )?end', 'endabstand|randabstand', 'до (края|торца)', '端[距面]']
  greatest: ['max', 'größte', 'макс', '最大']
  standard: ['standard', 'стандарт', '[標标][準准]']
  mass: ['\b(mass|weight|wt)\b', '\b(poids|peso|mass?a)\b', 'gewicht|\bmasse\b', 'масса|\bвес\b', '[重質质]量']
  load: ['load|capacit|rating', '\b(charge|carico|carga)\b', 'trag(zahl|fähig)|last', 'грузопод|нагрузк', '荷|[負负][載载]']
  static: ['static|\bstat\b', 'statique|estátic', 'statisch', 'стати', '[靜静]']
  dynamic: ['dynamic|\bdyn\b', 'dynamique|din[aá]mic', 'dynamisch', 'динами', '[動动]']
  lifting: ['reverse|lift|tensi|\bup\b|pull', '\bzug|abheb', 'отрыв|снизу', '逆|反[徑径]|浮上']
  sideways: ['lateral|\bside\b', 'seit', 'боков|сбоку', '[側侧]向|横方向']
  moment: ['moment|torque', 'момент', '力矩|扭矩|モーメント']
  roll: ['\broll(ing)?\b|torsion', 'rollmoment|wank', 'крен|крутящ', 'ローリング|[滾滚][動动轉转]|翻[滾滚]']
  yaw: ['\byaw', 'gier', 'рыскан', 'ヨーイング|偏[航擺摆轉转]']
  # A clause that says so of the table's figures, and not of how to reckon with two carriages.
  rated_in_pairs: ['^[\W\d]*((the|all|these|basic|static|dynamic|and|load) )*(ratings?|values?|figures?|capacit\w+)( (and|moments?|ratings?|shown|given|listed|are|is|valid|appl(y|ies)|holds?|refers?))* (for|to|per) (an? |one )?(set of )?(pair|(two|2) (block|carriage|slide|runner)s)\b(?!.*\b(multipl|factor|calculat|(is|are|see)\b))',
                   '(tragzahl|wert)\w* (gelten|gilt) (für|pro|je) (ein paar|(zwei|2) \w*wagen)\b']
  one_carriage: ['\b(one|single|1) ?(block|carriage|slide|unit|runner)|\bsingle\b', '\b(ein|1) \w*wagen', '\b(одна|1) карет', '[單单1] ?[個个]?滑[塊块]|1 ?個']
  two_carriages: ['\b(two|double|2) ?(block|carriage|slide|unit|runner|rail)|\b(pair|tandem)\b|^(?!.*single).*\bdouble\b(?![ -]?[a-z]{3})|close contact|\b2 ?\(contact', '\b(zwei|2) \w*wagen', '\b(две|2) карет', '[雙双兩两2] ?[個个]?滑[塊块]|2 ?個|密着']
  carriage_count: ['\b(number|no\.?|qty\.?|quantity) of (block|carriage|slide|runner)|\b(block|carriage|slider)s? (count|qty|quantity|per rail)', 'anzahl (der )?\w*wagen|wagenanzahl', '(число|количество) карет', '滑[塊块][數数]|ブロック(個数|数)']
  for_50_km: ['(?<!\d)50 ?(km|км)|\b50[ ,.]?000 ?[mм]\b']
  for_100_km: ['(?<!\d)100 ?(km|км)|\b100[ ,.]?000 ?[mм]\b']
  # Of a column that gives the travel, or the unit, for the other figures in its row.
  basis: ['\bbas(is|ed)\b|(rat(ed|ing)|reference) (travel|distance)|rated life', 'bezugs(weg|strecke)', 'базов\w+ (ресурс|пробег)']
  unit: ['\b(units?|uom)$', 'einheit$', 'ед(\.|иниц\w) ?изм', '[單单単]位$']
  # A mass of more than one part.
  set: ['\b(set|kit|total|gross)\b|(with|incl\w*\.?) rail', 'gesamt|brutto|mit schiene', 'комплект|общ|брутто']
  thread: ['thread|\btap', 'gewinde', 'резьб', '螺[紋纹]|ねじ']
  bolt: ['\bbolt|screw', 'schraube', 'болт|винт', '螺[栓絲丝釘钉]|ボルト']
  speed: ['speed|velocity', 'geschwindigkeit', 'скорость', '(?<!加)速度']
  acceleration: ['accelerat', 'beschleunigung', 'ускорени', '加速度']
  # Of what a machine asks of its guide, which an engineer's sheet has beside what the guide offers.
  # The load that breaks a guide is no rating either: it is several times the static one.
  demand: ['\b(breaking|rupture)\b|\bultimate\b(?!.*(rating|C0))', 'bruch', 'разруш', '破[壊壞坏断斷]',
           '\b(applied|actual|required|calculated|expected)\b|(equivalent|working|recommended|design) (\w+ )?(load|moment)',
           'erforderlich|äquivalent|berechnet|vorhanden', 'требуем|эквивалентная|расч[её]тн|фактическ', '等[效価价]|[計计]算|[實实][際际]']
  # Of things that a carriage has or needs, and of measures that are not its own.
  detail: ['nipple|greas|lubric|\boil\b|seal|scraper|shoulder|fillet|toleran|accuracy|clearance|counterbor|depth|stroke|tighten|packag|shipping|price|(?<!load )\bcap\b|bellows',
           'schmier|nippel|dicht|abstreif|anschlag|tiefe|\bhub\b|anzieh|anzug|preis', 'масл[её]н|смаз|уплотн|заплечик|допуск\b|глубин|затяжк|цена',
           '油|グリ[ー]?ス|ニップル|シール|密封|肩|精度|公差|締付|[鎖锁][緊紧]']

# Words that show a text to be about profile rail guides.
guides: ['linear (motion )?(guide|way|rail)|profile rail|rail guide|guideway|\bguides?\b|carriage|runner block|lm block', 'führung', 'guidage|guida lineare|guías? lineal', 'направляющ|каретк', '[導导滑][軌轨]|滑[塊块]|リニア(ガイド|ウェイ)|LMガイド']

# Other things that have a C and a C0, or stand in the same catalogs.
other_things:
  cam followers: ['cam follower|stud diameter|track roller|track load', 'kurvenrolle|stützrolle', 'опорны\w+ ролик', 'カムフォロア|凸[輪轮][從从]']
  rotary bearings: ['deep groove|angular contact|(outer|inner) ring|\bbore\b|\brpm\b|r/min|(rotational|limiting|reference) speed|(pillow|plummer) block|bearing unit', 'rillenkugellager|(außen|innen)ring|drehzahl', 'шарикоподшипник|частота вращения', '[軸轴][承受]|[轉转]速|回転数']
  ball screws: ['ball ?screw|\blead\b(?![ -]?(time|free))|\bnut\b', 'gewindetrieb|steigung|mutter', 'шарико-?винт|гайк', '[絲丝螺][杠桿杆]|ボールねじ|リード']
  locking bushings: ['keyless|transmissible|locking assembl', 'spannsatz', 'зажимн\w+ втулк']
  round shafts and their bushings: ['\bshafts?\b|bushing|support(ed)? rail|round rail', '\bwellen?(durch|\b)|kugelbuchse', '\bвал(а|ы|ов)?\b|втулк', '光[軸轴]|シャフト|ブッシュ']
  ball splines: ['\bsplines?\b', 'keilwelle|nutwelle', 'шлицев', '花[鍵键]|スプライン']
  linear actuators: ['actuator', 'linear(modul|achse)', 'актуатор', 'アクチュエータ']
  slides of limited stroke: ['max\.? stroke|(?<![^\n])stroke(?! ?[a-z]{3})|cross(ed)?[ -]roller (table|way|slide)', 'max\.? hub', 'макс\.? ход', '最大(行程|ストローク)']
# Those of them that have moment ratings, as a guide has.
others_with_moments: [ball splines, linear actuators, slides of limited stroke, round shafts and their bushings]

# A sentence on the travel for which ratings hold has one of the first. One of the second shows it to be about
# lubrication, or about other makers' ratings.
rating_basis:
  with: ['\brating|\brated|(nominal|reference) (life|travel|distance)|\bdynamic\b|load(.carrying)? capacit|capacities|capacité|\bbasis\b|14728',
         '\b(values?|figures?|loads?|data) (\w+ ){0,2}(appl|refer|hold|valid|based|for)|(?<![°\w])(?<!° )(?-i:C(dyn)?)\b|^based on',
         'tragzahl|tragfähig|lebensdauer|dynamisch|bezogen auf|bezieh\w+ sich|basier|zugrunde|gelten für|gilt für',
         'dynamique|din[aá]mic|durée de vie|durata|vida (útil|nominal)', 'грузопод|ресурс|динамич', '[額额]定|定格|[壽寿]命|[動动][負负載载荷]']
  without: ['lubric|greas|every|interval|mainten|inspect|(?<!each )\bother\b|often|conver[st]|compar', 'multipl.{0,40}1[.,]2[36]', 'graiss|lubrif|engras',
            'schmier|wartung|andere|häufig|umrechn|vergleich|1[.,]2[36] (zu )?multipl', 'смаз|часто|други|пересч', '[潤润]滑|給[脂油]|[換换]算']
  # To take 100 km wrongly would overstate every life, so a sentence with one of these does not state it either.
  doubt: ['\b(not|after|example|required|tested|run.in|obtain\w*|divid\w+|warranty|at least|some \w+rs)\b|(/|÷) ?1[.,]2[36]',
          '\b(nicht|nach \d+ ?km|beispiel|erforderlich\w*|teilen|geteilt|dividier\w+|mindestens)\b', 'пример|раздели', '除以|[範范]例|計算例']
  balls: ['\bballs?\b', 'kugel', 'шарик', '[滾滚][珠]|ボール']
  rollers: ['\brollers?\b', 'rollen', 'ролик', '[滾滚][柱子]|ローラ']
  by_symbol: ['(?i)(?:rating|rated load|capacity) is C ?(50|100)[BR]?\b']

# As in a profile's statements. A limit is taken only where all that is found agrees.
limits:
  temperature:
    - '(?:temperatur|температур|[溫温]度)[^\d\n]{0,40}?\n?(?:from |von |от )? <temperature_min?> (?:~|～|〜|…|\.{2,3}|(?:up )?to|bis|до|至|[–-](?= ?\+)) <temperature_max>'
  highest temperature:
    - '(?:max\w*\.? (?:operating |service |working )?temperatur\w*|temperature (?:must|should) not exceed|^[^\n]{0,5}рабочая температура не должна превышать|最高使用[溫温]度)[^\d\n]{0,16}<temperature_max>'
  speed:
    - '(?:max\w*\.? (?:travel\w* )?(?:speed|velocity|geschwindigkeit)|(?:speed|velocity|geschwindigkeit|скорость)\W{0,3}(?:up to|max\.?|bis(?: zu)?|до|v ?max)|максимальная скорость|(?:最[高大])速度)[^\d\n]{0,14}<max_speed>'
  acceleration:
    - '(?:max\w*\.? (?:acceleration|beschleunigung)|(?:acceleration|beschleunigung|ускорение)\W{0,3}(?:up to|max\.?|bis(?: zu)?|до|a ?max)|максимальное ускорение|(?:最[高大])加速度)[^\d\n]{0,14}<max_acceleration>'
  rolling element:
    - '\b<rolling_element>(?:[ -]type)? (?:linear |profile |rail )?(?:guide|rail system|runner block)'
# A limit in a line with one of these is that of an option, or a number in a worked example.
not_a_limit: ['option|special|example|on request|storage|short[- ]term|instantan|momentar', 'sonder|beispiel|anfrage|kurzzeitig', 'пример|специальн|кратковремен', '[範范]例|計算例|瞬[間间時时]']

# What follows a copyright sign or stands in a web address, and is no maker.
no_makers: [gmail, hotmail, outlook, yahoo, mail, facebook, youtube, linkedin, twitter, all, the, copyright]
makers: [ABBA, AirTAC, Automotion, Chieftek, CPC, cpc, CSK, Ewellix, HepcoMotion, HIWIN, igus, IKO, MISUMI, Nippon Bearing, NSK, NTN, OZAK, PBC Linear, PMI, Rexroth,
         Rollon, Samick, SBC, Schaeffler, Schneeberger, SKF, Staf, TBI Motion, THK, Thomson]
