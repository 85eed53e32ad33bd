"""What people call each column."""

import re
from functools import lru_cache
from typing import NamedTuple

from baywise.formats.options import ColumnField
from baywise.formats.tables.words import folded, says_total, stems, vocabulary, words_of

# Case, spaces and accents do not count. Names after a bar give way to those before.
NAMES: dict[ColumnField, str] = {
    "container": """container cntr ctnr cont ctr ctn cnt cntnr contr containernumber equipment eqp
        equip eqpt eq box unit contenedor conteneur contentor conteiner contenitore containernummer
        kontener konteyner 箱号 柜号 集装箱号 櫃號 контейнер номерконтейнера | id | number""",
    "size_type": """iso isotype isocode isosizetype isosize sizetype sizetypecode sztp sztype szty
        typesize tpsz typeiso isotypecode sizeandtype typeandsize 箱型尺寸 | st""",
    "length": "size length len sz feet ft lengthft sizeft grosse lange taille tamano 尺寸 размер",
    "type": "type tp typ tipo tip typecode 箱型 柜型 тип | kind equipment",
    "height": "height hgt ht hohe | highcube hc",
    "vgm": """vgm vgmweight vgmwt vgmwgt weightvgm verifiedgrossmass verifiedweight vgmgrossweight
        verifiedgrossweight vgmmass solas solasweight solasvgm""",
    "weight": """grossweight grosswt grosswgt grossmass gross gw gwt grwt grswt weightgross
        totalweight totalwt weighttotal bruttogewicht brutto bruto brut brutogewicht poidsbrut
        pesobruto pesolordo gesamtgewicht pesototal poidstotal 毛重 总重 брутто весбрутто
        | weight wt wgt wght mass gewicht poids peso waga vikt vægt agirlik berat 重量 вес масса
        weighteach weightper unitweight avgweight averageweight""",
    "weight_unit": "weightunit wtunit uom weightuom unitofmeasure vgmunit units",
    "tare": "tare tareweight tarewt weighttare tara 皮重 тара",
    "cargo_weight": "cargoweight cargowt net netweight netwt weightnet netto neto 净重 货重 нетто",
    "max_gross": """maxgross maxgrossweight maxgrosswt maxgrossmass maximumgross maxweight maxwt
        maximumgrossweight maximumgrossmass maximumweight mgw mgm maxgw rating safeweight""",
    "discharge_port": """pod portofdischarge portdischarge dischargeport dischport discport
        dischargingport discharge disch disport dport pod1 unloadport unloadingport portofunloading
        loschhafen entladehafen loshaven puertodescarga puertodedescarga portdedechargement
        portodedescarga portodisbarco 卸货港 卸港 портвыгрузки
        | spod destination destinationport portofdestination dest destino 目的港 to port""",
    "load_port": """pol portofloading portload portofload loadport loadingport lport ladehafen
        laadhaven puertocarga puertodecarga portdechargement 装货港 装港 портпогрузки
        | load origin from""",
    "full_empty": """fe ef fullempty emptyfull fullorempty fm ladenempty le freightkind frghtkind
        fullmt vollleer llenovacio pleinvide 空重 | empty | full laden""",
    "status": "status sts state bookingstatus loadstatus estado statut stato 状态 статус",
    "operator": "operator opr oper lineoperator lineop | line shippingline carrier | owner",
    "priority": """priority prio loadpriority prioritat prioridad priorite prioriteit 优先级
        приоритет""",
    "quantity": """quantity qty count anzahl menge aantal cantidad quantite quantita quantidade
        nombre ofcontainers ofboxes ofunits 数量 箱量 箱数 количество колво""",
    "reefer": """reefer rf livereefer reeferlive reeflive activereefer running plug needsplug power
        requirespower reqspower""",
    "temperature": """temp temperature settemp settemperature setpoint reefertemp tempsetting
        reefertemperature temperatur temperatura temperatuur tempreqd temprequired rftemp reeftemp
        温度 температура""",
    "temperature_unit": "tempunit temperatureunit tempuom temperatureuom tempscale cf fc",
    "imdg_class": """imdgclass imoclass dgclass hazardclass hazclass hazmatclass imdgcode
        dangerousgoodsclass gefahrgutklasse 危险品等级 危类 классопасности | imdg imo class 危险品
        | dg haz hazard hazards hazardous hazmat dangerousgoods dangerous gefahrgut""",
    "dangerous": "dg haz hazard hazardous hazmat dangerousgoods dangerous imdg imo gefahrgut",
    "subsidiary_risk": "subsidiaryrisk subrisk subsidiaryrisks subsidiaryhazard subclass",
    "un_number": "un unno undg unnbr uncode unnummer onu 联合国编号 оон",
    "packing_group": "packinggroup pg packgroup packinggrp",
    "flashpoint": "flashpoint fp",
    "technical_name": "technicalname propershippingname shippingname psn",
    "ems": "ems",
    "over_height": "overheight oh ooh ovh oogh überhöhe 超高",
    "over_left": "owl owleft owp owport 左超 | overwidth ow oow überbreite 超宽",
    "over_right": "owr owright ows owstbd or 右超 | overwidth ow oow überbreite 超宽",
    "over_front": "olf olfront of 前超 | overlength ol ool überlänge 超长",
    "over_back": "olb ola olback oa ob 后超 | overlength ol ool überlänge 超长",
    "overhang_unit": "oogunit ooguom overhangunit",
    "out_of_gauge": "oog outofgauge isoog overdimension overdimensions oversize 超限 негабарит",
    "handling": """handling handlingcode stow stowcode stowagecode specialstow specialstowage
        stowinstruction stowageinstruction stowageinstructions stowrequest stowagerequest
        handlinginstruction handlinginstructions stauung estiba arrimage 积载要求""",
    "slot": """slot cell stowage stowposition stowageposition stowagelocation slotposition
        cellposition bbbrrtt""",
    "yard_position": """yardposition yardlocation yardslot yardpos yardloc yardcell stellplatz
        blockbayrowtier 场位 | position location pos loc currentposition ubicacion | yard""",
    "block": "block yardblock blk bloque bloc 箱区 | area zone yardarea",
    "bay": "bay yardbay bahia baie 贝位 贝",
    "row": "row yardrow reihe fila rangee 排 | stack lane",
    "tier": "tier yardtier lage nivel niveau 层 | level layer",
}
OVER = vocabulary(
    "over oog oogover overhang outofgauge overdimension overwidth overlength oversize"
)
SIDES: dict[ColumnField, str] = {
    "over_height": "height heigh h top",
    "over_left": "left port portside | width",
    "over_right": "right r starboard stbd | width",
    "over_front": "front fore forward fwd | length",
    "over_back": "back aft rear | length",
}
"""After any word of `OVER`, these name an overhang."""
UNITS = {
    word: unit
    for unit, words in {
        "kg": "kg kgs kgm kilo kilos kilogram kilograms кг 公斤 千克",
        "t": "t mt mts to ton tons tonne tonnes tne tonnen т 吨",
        "lb": "lb lbs lbr pound pounds",
        "C": "c cel celsius degc",
        "F": "f fah fahrenheit degf",
        "cm": "cm cms см",
        "mm": "mm мм",
        "m": "m mtr metre metres meter meters м",
        "in": "inch inches",
    }.items()
    for word in words.split()
}
FILLERS = vocabulary("no nr nbr num number id code n in deg metric")
BOX_WORDS = vocabulary("container cntr ctnr cont ctr equipment eq box unit")
KEYWORDS: dict[str, ColumnField] = {
    "imdg": "imdg_class",
    "temp": "temperature",
    "temperature": "temperature",
    "vgm": "vgm",
    "gross": "weight",
    "pod": "discharge_port",
    "discharge": "discharge_port",
}
"""One of these in a header names its field, when no other header does."""
OTHER_THINGS = vocabulary(
    "net tare cargo min max date time terminal page method by signed signature source party"
)
"""One of these shows that a header is about something else, as in Net weight."""
HAZARD_HINT = stems("haz dang imdg gefahr gevaar pelig perig peric tehlike niebezp 危 위험 опасн")
PARTS = re.compile(
    r"[/|\n(]|(?<=[^\x00-\u024f])\s*(?=[A-Za-z])|(?<=[A-Za-z.])\s*(?=[^\x00-\u024f])"
)
"""Where a header turns to another language or to its second row."""
LONGEST_HEADER = 80
LOOSE = 10
"""The rank of a header that only hints at its field."""


class Meaning(NamedTuple):
    ranks: dict[ColumnField, int]
    """The fields that a header may name. A lower rank is a better match."""
    unit: str | None


def _index() -> dict[str, dict[ColumnField, int]]:
    index: dict[str, dict[ColumnField, int]] = {}
    for prefixes, named in (frozenset([""]), NAMES), (OVER, SIDES):
        for field, groups in named.items():
            for rank, names in enumerate(groups.split("|")):
                for name in (prefix + name for prefix in prefixes for name in vocabulary(names)):
                    index.setdefault(name, {})[field] = rank
    index["equipment"] = {"container": 1, "type": 1}
    return index


_FIELDS = _index()


@lru_cache(maxsize=4096)
def meaning(header: str) -> Meaning:
    if len(header) > LONGEST_HEADER:
        return Meaning({}, None)
    whole = exact_meaning(header)
    words = words_of(header)
    if whole.ranks or not OTHER_THINGS.isdisjoint(words):
        return whole
    ranks = _of_parts(PARTS.split(header)) or _said_twice(words)
    if not ranks and {"kg", "t", "lb"} & {whole.unit} and FILLERS.issuperset({*words} - {*UNITS}):
        ranks = {"weight": LOOSE}
    hinted = [KEYWORDS[word] for word in words if word in KEYWORDS][:1]
    return Meaning(ranks or dict.fromkeys(hinted, LOOSE), whole.unit)


def exact_meaning(header: str) -> Meaning:
    """Of a header that is one name, but for its unit and words such as No."""
    if ranks := _FIELDS.get(folded(header)):
        return Meaning(ranks, None)
    words = words_of(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", header))
    unit = next((UNITS[word] for word in reversed(words) if word in UNITS), None)
    if unit is None and (imperial := re.search(r"[(\[ ](in|ft)[)\]]?$", header.lower())):
        unit = imperial[1]
    bare = [word for word in words if word not in UNITS and word not in (*FILLERS, unit)]
    joined = "".join(bare)
    for name in (
        joined,
        re.sub(r"(no|nr|nbr|num|number|id|code|kgs?|lbs?)$", "", joined),
        "".join(word for word in bare if word not in BOX_WORDS),
    ):
        # OF and OR are overhangs on their own, and mere words in a longer header.
        if (ranks := _FIELDS.get(name)) and not (name in ("of", "or") and "no" in words):
            return Meaning(ranks, unit or UNITS.get(joined.removeprefix(name)))
    # As in Total weight, and in UN 2 for a box's second good.
    for kept, fields in (
        ([word for word in bare if not says_total(word)], {"weight", "vgm", "quantity"}),
        ([word.rstrip("123456789") for word in bare], {"imdg_class", "un_number"}),
    ):
        if (ranks := _FIELDS.get("".join(kept), {})).keys() & fields:
            return Meaning(ranks, unit)
    return Meaning({}, unit)


def _of_parts(parts: list[str]) -> dict[ColumnField, int]:
    """The last part is the more exact, as in IMDG / UN No, unless it is a mere direction."""
    known = [ranks for part in parts if (ranks := exact_meaning(part).ranks)]
    if len(parts) < 2 or not known:
        return {}
    is_gauge = any(field.startswith("over_") for field in known[0])
    ranks = known[0] if is_gauge and known[-1].keys() & {"height", "length"} else known[-1]
    is_whole = len(known) > 1 or not "".join(parts).isascii()
    return {field: rank if is_whole else LOOSE for field, rank in ranks.items()}


def _said_twice(words: list[str]) -> dict[ColumnField, int]:
    """As in Gewicht Weight."""
    for at in range(1, min(len(words), 6)):
        first, second = (exact_meaning(" ".join(half)).ranks for half in (words[:at], words[at:]))
        if both := {field: min(first[field], second[field]) for field in first if field in second}:
            return both
    return {}
