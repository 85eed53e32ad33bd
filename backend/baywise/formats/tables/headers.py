"""What people call each column."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from baywise.formats.options import ColumnField

# Names are in lower case without spaces or accents. Those after a bar give way to those before.
NAMES: dict[ColumnField, str] = {
    "container": """container cntr ctnr cont ctr ctn cnt cntnr contr containernumber equipment eqp
        equip eqpt eq box unit contenedor conteneur contentor conteiner contenitore containernummer
        箱号 контейнер номерконтеинера контеинер | id | number""",
    "size_type": """iso isotype isocode isosizetype isosize sizetype sizetypecode sztp sztype szty
        typesize tpsz typeiso isotypecode sizeandtype typeandsize 箱型尺寸 | st""",
    "length": "size length len sz feet ft lengthft sizeft grosse lange taille tamano 尺寸",
    "type": "type tp typ tipo typecode 箱型 тип | kind equipment",
    "height": "height hgt ht hohe | highcube hc",
    "vgm": "vgm vgmweight vgmwt vgmwgt weightvgm verifiedgrossmass verifiedweight vgmgrossweight",
    "weight": """grossweight grosswt grosswgt grossmass gross gw gwt grwt grswt weightgross
        totalweight totalwt bruttogewicht brutto brutogewicht poidsbrut pesobruto pesolordo 毛重
        | weight wt wgt wght mass gewicht poids peso 重量 вес""",
    "weight_unit": "weightunit wtunit uom weightuom unitofmeasure vgmunit units",
    "discharge_port": """pod portofdischarge portdischarge dischargeport dischport discport
        dischargingport discharge disch disport dport pod1 unloadport unloadingport portofunloading
        loschhafen entladehafen loshaven puertodescarga puertodedescarga portdedechargement
        卸货港 卸港 портвыгрузки
        | spod destination destinationport portofdestination dest destino to port""",
    "load_port": """pol portofloading portload portofload loadport loadingport lport ladehafen
        laadhaven puertocarga puertodecarga portdechargement 装货港 装港 | load origin from""",
    "full_empty": """fe ef fullempty emptyfull fullorempty fm ladenempty le freightkind fullmt
        空重 | empty | full laden | status sts""",
    "operator": "operator opr oper lineoperator lineop | line shippingline carrier | owner",
    "quantity": "quantity qty",
    "reefer": "reefer rf livereefer activereefer running plug needsplug power requirespower",
    "temperature": """temp temperature settemp settemperature setpoint reefertemp tempsetting
        reefertemperature temperatur temperatura tempreqd rftemp 温度""",
    "imdg_class": """imdgclass imoclass dgclass hazardclass hazclass hazmatclass imdgcode
        dangerousgoodsclass | imdg imo class | dg haz hazard hazards hazardous hazmat
        dangerousgoods dangerous""",
    "dangerous": "dg haz hazard hazardous hazmat dangerousgoods dangerous imdg imo",
    "subsidiary_risk": "subsidiaryrisk subrisk subsidiaryrisks subsidiaryhazard subclass",
    "un_number": "un unno undg unnbr uncode",
    "packing_group": "packinggroup pg packgroup packinggrp",
    "flashpoint": "flashpoint fp",
    "over_height": "overheight oh ooh oogheight oogtop overtop ovh oogh",
    "over_left": "overleft overwidthleft owl oogleft owleft | overwidth ow oogwidth",
    "over_right": "overright overwidthright owr oogright owright | overwidth ow oogwidth",
    "over_front": "overfront overlengthfront olf oogfront olfront | overlength ol ooglength",
    "over_back": "overback overlengthback olb ola oogback olback | overlength ol ooglength",
    "out_of_gauge": "oog outofgauge",
    "handling": """handling handlingcode stow stowcode stowagecode specialstow specialstowage
        stowinstruction stowageinstruction stowageinstructions stowrequest""",
    "slot": "slot cell stowage stowposition stowageposition stowagelocation bbbrrtt",
    "yard_position": """yardposition yardlocation yardslot yardpos yardloc yardcell stellplatz
        blockbayrowtier 场位 | position location pos loc currentposition ubicacion | yard""",
    "block": "block yardblock blk bloque bloc 箱区 | area zone yardarea",
    "bay": "bay yardbay bahia baie 贝位 贝",
    "row": "row yardrow reihe fila rangee 排 | stack lane",
    "tier": "tier yardtier lage nivel niveau 层 | level layer",
}
UNITS = {
    word: unit
    for unit, words in {
        "kg": "kg kgs kgm kilo kilos kilogram kilograms кг",
        "t": "t mt mts to ton tons tonne tonnes tne tonnen т",
        "lb": "lb lbs lbr pound pounds",
        "C": "c cel celsius degc",
        "F": "f fah fahrenheit degf",
        "cm": "cm",
        "mm": "mm",
        "m": "m",
        "in": "inch inches",
    }.items()
    for word in words.split()
}
FILLERS = frozenset({"no", "nr", "nbr", "num", "number", "id", "code", "n", "in", "deg", "metric"})
BOX_WORDS = frozenset(
    {"container", "cntr", "ctnr", "cont", "ctr", "equipment", "eq", "box", "unit"}
)
KEYWORDS: dict[str, ColumnField] = {
    "imdg": "imdg_class",
    "temp": "temperature",
    "temperature": "temperature",
    "gross": "weight",
    "pod": "discharge_port",
    "discharge": "discharge_port",
}
"""One of these in a header names its field, when no other header does."""
OTHER_THINGS = frozenset(
    {"net", "tare", "cargo", "max", "date", "time", "terminal", "page", "unit"}
)
"""One of these shows that a header is about something else, as in Net weight."""
LONGEST_HEADER = 80
LOOSE = 10
"""The rank of a header that only hints at its field."""


class Meaning(NamedTuple):
    ranks: dict[ColumnField, int]
    """The fields that a header may name. A lower rank is a better match."""
    unit: str | None


def _index() -> dict[str, dict[ColumnField, int]]:
    index: dict[str, dict[ColumnField, int]] = {}
    for field, groups in NAMES.items():
        for rank, names in enumerate(groups.split("|")):
            for name in names.split():
                index.setdefault(name, {})[field] = rank
    index["equipment"] = {"container": 1, "type": 1}
    return index


_FIELDS = _index()


@lru_cache(maxsize=4096)
def meaning(header: str) -> Meaning:
    if len(header) > LONGEST_HEADER:
        return Meaning({}, None)
    words = _words(header)
    if ranks := _FIELDS.get("".join(words)):
        return Meaning(ranks, None)
    words = _words(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", header))
    unit = next((UNITS[word] for word in reversed(words) if word in UNITS), None)
    if unit is None and re.search(r"\(in\)", header):
        unit = "in"
    bare = [word for word in words if word not in UNITS and word not in FILLERS]
    if not bare and unit in ("kg", "t", "lb"):
        return Meaning({"weight": LOOSE}, unit)
    joined = "".join(bare)
    for name in (
        joined,
        re.sub(r"(no|nr|nbr|num|number|id|code|kgs?|lbs?)$", "", joined),
        "".join(word for word in bare if word not in BOX_WORDS),
    ):
        if ranks := _FIELDS.get(name):
            return Meaning(ranks, unit or UNITS.get(joined.removeprefix(name)))
    if not OTHER_THINGS.isdisjoint(words):
        return Meaning({}, unit)
    before_bracket = _FIELDS.get("".join(_words(header.partition("(")[0])))
    fields = before_bracket or [KEYWORDS[word] for word in words if word in KEYWORDS][:1]
    return Meaning(dict.fromkeys(fields, LOOSE), unit)


def _words(text: str) -> list[str]:
    letters = unicodedata.normalize("NFKD", text.casefold().replace("º", " "))
    return re.findall(r"[^\W_]+", "".join(c for c in letters if not unicodedata.combining(c)))
