"""The words that say what a column of a list of components is, in English, Russian and Ukrainian."""

import re

from app.files.heading_words import any_of

# The likeliest to hold short names come first.
NAMES = (
    any_of(r"names?|tags?|имя|назван\w+|наименован\w+|назва|найменуван\w+|ім.я"),
    any_of(
        r"components?|equipment|elements?|devices?|assets?|blocks?|modules?|компонент\w*|[эе]лемент\w*",
        r"оборудован\w+|обладнан\w+|устройств\w+|пристр[іо]\w+|блок[иа]?|модул\w+|уз(?:ел|лы)|вуз(?:ол|ли)",
    ),
    any_of(r"items?|parts?|units?|издели\w+|вир[іо]б\w*|детал\w+|агрегат\w*"),
    any_of(r"id|ref\w*|designat\w+|обозначен\w+|позначен\w+|description|type|тип|описание|опис"),
)
_COUNTED = r"units?|items?|parts?|components?|elements?|pieces|единиц|одиниць|[эе]лемент\w+|компонент\w+"
QUANTITY = re.compile(
    rf"(?:(?:{_COUNTED})[ _])?(?:qty|quantity|count|amount|pcs|n(?:_?i)?|units|^number|(?:no\.?|#)(?= of)"
    r"|кол(?:-?во|ичество)?|к-?(?:во|ть|сть)|кільк(?:ість)?|число|шт|единиц\w*|одиниц[іь])\.?"
    rf"(?:[ ,(_]+(?:of|{_COUNTED}|installed|n|pcs|ea|шт|ед|од)[.)]*)*",
    re.IGNORECASE,
)
# These may head the numbers of the rows, or how many there are.
NUMBER = re.compile(r"no\.?|nr\.?|#", re.IGNORECASE)
# Numbers under these bear on no rate.
HARMLESS = any_of(
    r"№|#|no|nr|number|п/п|з/п|pos\w*|item|id|ref\w*|p/?n|part|serial|code|model|rev\w*|page|line|weight|mass|kg|kw|kva",
    r"power|voltage|notes?|comments?|remarks?|source|date",
    r"номер|поз\w*|код|артикул|модель|масс?а|вес|вага|кг|квт",
    r"мощность|потужність|примечан\w+|примітк\w+|источник|джерело|дата",
)
REPAIRABLE = any_of(r"repairable|(?:не)?восстанавливаем\w+|(?:не)?відновлюван\w+")
# Whatever stands under these bears on the model.
BEARING = any_of(
    r"redundan\w+|voting|vote|architecture|config\w*|structure|moon|koon|required|needed|spares?|standby",
    r"duty|factors?|multiplier|scale|distribution|law|weibull|shape|crews?|π\w*|резерв\w*",
    r"структур\w+|коэф\w*|коеф\w*|множ\w+|закон|вейбулл?\w*",
    REPAIRABLE.pattern,
)
# Of all the units of a row together, or of a part of a unit's failures.
NOT_ONE_UNIT = re.compile(
    any_of(
        r"totals?|sum|overall|system|combined|contribution|dangerous|safe|(?:un)?detected|λ_?[ds][du]?|[ds][du]",
        r"qty|quantity|n_?i?|nλ\w*|итог\w*|всего|сумм\w+|общ(?:ая|ий|ее)|систем\w+|опасн\w+|разом|сум[аи]|сумарн\w+",
        r"загальн[аеи]й?|небезпечн\w+",
    ).pattern
    + "|(?-i:[Σ∑])",
    re.IGNORECASE,
)
TOTAL = re.compile(
    r"(?:(?:(?:grand|sub|system)[- ]?)?totals?|sum|average|mean|[Σ∑]"
    r"|итого|всего|сумма|среднее|разом|[ув]сього|сума|середнє)"
    r"(?: (?:for|of|по|для|system|failure|rate|λ)\b.*)?[ :]*",
    re.IGNORECASE,
)

FAILURE_SYMBOL = any_of(r"(?:\\?lamb?da|лямбда|λ)\w{0,3}|fits?|fpmh|afr|фит")
REPAIR_SYMBOL = any_of(r"(?:\\?mu|мю)|[μµ]\w{0,3}")
STANDBY = re.compile(
    any_of(
        r"stand-?by|dorman\w+|idle|storage|waiting|резерв\w*|ожидан\w+|хранен\w+|очікуван\w+|зберіган\w+"
    ).pattern
    + "|(?<=[λa])[~\u0303]",
    re.IGNORECASE,
)
RECOVERY = any_of(r"recovery|reconfig\w+|δ|delta|реконфиг\w+|реконфіг\w+")
_TEST = (
    r"(?:proof[- ]?)?tests?|(?:проверк|перевірк|испытан|випробуван)\w*|провер(?:ок|очн\w+)|перевірок|тест\w*"
)
_STROKE = r"pv?st|partial(?:[- ]valve)?[- ]stroke(?: test\w*)?|partial test"
# The columns of a safety data sheet, which are looked for before all others.
SAFETY = {
    # A partial stroke is the third test only in a sheet that has a second.
    "test3_finds": any_of(rf"(?:{_STROKE}) (?:coverage|effectiveness)|c_?pst"),
    "test3_every": any_of(rf"(?:{_STROKE}) (?:interval|period)|t_?pst"),
    "test1_finds": any_of(
        rf"ptc|c_?pt|(?:{_TEST}) (?:coverage|effectiveness)",
        rf"(?:охват|охоплення|покрыти\w+|покритт\w+) (?:{_TEST})",
    ),
    "test1_first": any_of(rf"(?:first|перв\w+|перш\w+) (?:{_TEST})"),
    "test1_every": any_of(
        rf"(?:{_TEST}) (?:interval|period)|(?:[иі]нтервал|пер[иі]од)\w* (?:между |між )?(?:{_TEST})",
        r"proof[- ]?test|pti|t_?(?:[i1₁]|proof)(?!\d)",
    ),
    "test2_every": any_of(r"t_?[2₂](?!\d)|overhaul(?: interval| period)?|mission time"),
    "common_cause_detected": any_of(
        r"(?:beta|β|бета)[ _]?d|(?:beta|β|common[- ]cause),? \(?detected\)?",
    ),
    "detected": any_of(
        r"dc(?:_?d|avg)?|diagnostics?(?: coverage)?|(?:\w+ )?д[иі]агност\w+(?: (?:покр|ох)\w+)?"
    ),
    "undetected_rate": any_of(r"(?:λ|lambda)?[ _]?du|(?:dangerous,? )?undetected"),
    "detected_rate": any_of(r"(?:λ|lambda)?[ _]?dd|(?:dangerous,? )?detected"),
}
DANGEROUS = any_of(r"dangerous|(?<=λ)_?d|λ_?d|(?<=lambda)[ _]d|опасн\w+|небезпечн\w+")
# Safe failures bear on neither PFDavg nor PFH.
SAFE = any_of(r"(?:λ|lambda)[ _]?s[du]?|s[du]|sff|safe|безопасн\w+|безпечн\w+")
SHARES = {
    "common_cause": any_of(
        r"beta|β|ccf|common[- ](?:cause|mode)|бета|ооп|(?:общ|спільн|загальн)\w+ причин\w*"
    ),
    "coverage": any_of(r"coverage|^[cс](?=\W*$)|покрыти\w+|покритт\w+|охват|охоплення"),
    "start_failure": any_of(
        r"fts|fail\w*[- ](?:to|on|at)[- ]start|start(?:ing|-?up)?[- ]fail\w*|не(?:за)?пуск\w*",
        r"(?:отказ|відмов)\w* (?:(?:при|на|під час) )?(?:за)?пуск\w*",
    ),
}
# These may stand beside the name of a share, and say no more.
BESIDE_SHARE = any_of(
    r"factor|fraction|share|prob\w*|fail\w*|fault|of|on|per|in|demand|start|[pqcс]|фактор|коэф\w*|коеф\w*|доля|частка",
    r"вероятност\w+|[ійи]мовірніст\w+|отказ\w*|відмов\w*|по|из|за?|із|через|в|у",
)
# Cells such as 2oo3, N+1 and “cold”.
REDUNDANCY = re.compile(
    r"\d ?(?:oo|of|из|з) ?\d|\d?n ?\+ ?\d|2n|\d\+\d|hot|warm|cold|standby|parallel", re.IGNORECASE
)
