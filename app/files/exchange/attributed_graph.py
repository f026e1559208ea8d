"""A diagram from the nodes and edges of a graph, with what their attributes say."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from app.files.exchange.doubles import number_of
from app.files.exchange.listed_chain import Arcs, Listing, diagram_of, flags_of
from app.files.exchange.remarks import Tell
from app.files.exchange.row_sums import tell_if_probabilities
from app.files.exchange.state_labels import DOWN, START, TAGS
from app.files.exchange.table_headings import TableHeadings, may_bear_on_rates
from app.files.exchange.table_sections import Row
from app.files.exchange.table_values import NO_HEADING, TableValues
from app.files.heading_units import RateHeading, is_ukrainian
from solvers.common.errors import InputError, excerpt, place
from solvers.common.translation import tr
from solvers.expressions.names import display_name
from solvers.expressions.parser import name_or_none, parse_name
from solvers.expressions.tokens import DECIMAL
from solvers.model.diagram import Arc, Diagram, arc_name
from solvers.model.edits import with_start
from solvers.model.state_ids import state_name

Attributes = dict[str, str]
# The first that an edge has is its rate.
_RATES = ("rate", "intensity", "label", "xlabel", "weight")
_FLAGS = {"true": True, "1": True, "yes": True, "false": False, "0": False, "no": False}
# These only say how a graph is drawn.
_LOOK = re.compile(
    r"\w*color|font\w+|label\w+|arrow\w+|(?:head|tail)(?:port|clip)|pen\w+|style|shape\w*|width|height|size|"
    r"fixedsize|pos|\w*lp|_\w+_|rank\w*|\w+sep|bb|dpi|ratio|margin|pad|layout|splines|overlap|constraint|len|"
    r"minlen|dir|group|peripheries|tooltip|id|x|y|center|compound|concentrate|charset|ordering|\w+_default"
)


@dataclass
class Graph:
    attributes: Attributes = field(default_factory=dict)
    nodes: dict[str, Attributes] = field(default_factory=dict)
    edges: list[tuple[str, str, Attributes]] = field(default_factory=list)


def diagram_from_graph(graph: Graph, tell: Tell) -> Diagram:
    """Attributes are taken out of `graph` as they are read, and those left over are named."""
    ours = "time_unit" in graph.attributes
    _take_start_arrows(graph)
    ids = [data.pop("state", node) if ours else node for node, data in graph.nodes.items()]
    parameters = _parameters(graph.attributes.pop("parameters", ""))
    listing = _states(ids, list(graph.nodes.values()), ours)
    heading = NO_HEADING if ours else _title_heading(graph.attributes, tell)
    time_unit = graph.attributes.pop("time_unit", heading.heading.unit.word if heading.heading.unit else "h")
    shapes = _add_arcs(graph, listing, parameters, heading, time_unit, tell)
    diagram = diagram_of(listing, tell, drawn=bool(parameters))
    model, arcs = graph.attributes, zip(diagram.arcs, shapes, strict=False)
    marked, start = model.pop("failure_rates", None), model.pop("start_state", "")
    label = model.pop("label", "")
    diagram = replace(
        diagram,
        arcs=tuple(replace(arc, bend=bend, label_at=label_at) for arc, (bend, label_at) in arcs),
        parameters=parameters,
        title=model.pop("title", label),
        time_unit=time_unit,
        failure_rates=None if marked is None else tuple(map(parse_name, re.findall(r"[^\s,-]+", marked))),
    )
    if unread := _names([model, *graph.nodes.values(), *(data for *_, data in graph.edges)]):
        tell(tr("These attributes are not read: {names}.", names=unread))
    return with_start(diagram, start) if start else diagram


def _title_heading(attributes: Attributes, tell: Tell) -> RateHeading:
    """The scale and the unit that the graph's title gives, as that of a table would."""
    titles = [" ".join(attributes[key].split()) for key in ("title", "label") if attributes.get(key)]
    headings = TableHeadings(is_ukrainian(" ".join(titles)), "", {}, tell)
    headings.titles = [Row("", 1, [title]) for title in titles if may_bear_on_rates(title)]
    return headings.rates(None)


def _names(attributes: Iterable[Attributes]) -> str:
    keys = dict.fromkeys(key for data in attributes for key in data if not _LOOK.fullmatch(key))
    return excerpt(", ".join(keys), 200)


def _take_start_arrows(graph: Graph) -> None:
    """An arrow with no rate, from a point or from nowhere, marks the start."""
    for node, data in list(graph.nodes.items()):
        if data.get("shape") == "point" or data.get("style") == "invis" or data.get("label") == "":
            edges = [edge for edge in graph.edges if node in edge[:2]]
            if len(edges) == 1 and edges[0][1] != node and not any(map(edges[0][2].get, _RATES)):
                graph.edges.remove(edges[0])
                graph.nodes[edges[0][1]][START] = "true"
                del graph.nodes[node]


def _states(ids: list[str], nodes: list[Attributes], ours: bool) -> Listing:
    members: dict[str, list[int]] = {}
    start, rewards, details = {}, {}, {}
    for position, (state_id, data) in enumerate(zip(ids, nodes, strict=True)):
        with place(state_name(state_id)):
            tags = [tag.strip() for tag in data.pop(TAGS, "").split(",") if tag.strip()]
            failed = [
                _flag(data, DOWN, False),
                _flag(data, "failed", False),
                not _flag(data, "operable", True),
            ]
            for label in tags + [DOWN] * any(failed) + [START] * _flag(data, START, False):
                members.setdefault(label, []).append(position)
            if share := data.pop("initial", ""):
                start[position] = share
            if reward := data.pop("reward", ""):
                rewards[position] = reward
            first, _, rest = (label := data.pop("label", "")).partition("\n")
            # Other programs count positions in other units.
            x, y = (_number(data, axis) if ours else None for axis in "xy")
            details[position] = {"label": rest if first == state_id else label, "x": x, "y": y}
    labels = {name: flags_of(len(ids), positions) for name, positions in members.items()}
    return Listing(ids, Arcs(), labels, start, rewards, details=details, keeps_idle_arcs=True)


def _flag(data: Attributes, key: str, default: bool) -> bool:
    if (text := data.pop(key, "")) and text.lower() not in _FLAGS:
        raise InputError(tr("“{key}” must be true or false, not “{text}”", key=key, text=excerpt(text)))
    return _FLAGS.get(text.lower(), default)


def _number(data: Attributes, key: str) -> float | None:
    if (text := data.pop(key, "")) and not (DECIMAL.fullmatch(text) and abs(float(text)) < 1e150):
        raise InputError(tr("“{text}” is not a number", text=excerpt(text)))
    return float(text) if text else None


def _add_arcs(
    graph: Graph,
    listing: Listing,
    parameters: dict[str, str | None],
    heading: RateHeading,
    time_unit: str,
    tell: Tell,
) -> list[tuple[float | None, float | None]]:
    """Returns each arc's bend and the place of its label."""
    index, arcs = {node: position for position, node in enumerate(graph.nodes)}, listing.arcs
    edges = [
        edge for edge in graph.edges if edge[2].get("style") != "invis" or any(map(edge[2].get, _RATES[:-1]))
    ]
    # One attribute serves all edges: a label beside the others' rates is a caption.
    key = next((key for key in _RATES if any(data.get(key) for *_, data in edges)), "rate")
    names = [
        arc_name(Arc(listing.ids[index[source]], listing.ids[index[target]], ""))
        for source, target, _ in edges
    ]
    texts = []
    for name, (*_, data) in zip(names, edges, strict=True):
        with place(name):
            if data.get("dir", "forward") != "forward":
                raise InputError(tr("an edge must point one way, from its source to its target"))
            if not (text := data.pop(key, "") or (data.pop("xlabel", "") if key == "label" else "")):
                raise _no_rate(key, _names(data for *_, data in edges))
            texts.append(_rate(text, parameters))
    values, shapes = TableValues(texts, parameters, None, time_unit, tell), []
    for name, text, (source, target, data) in zip(names, texts, edges, strict=True):
        with place(name):
            text, rate, _ = values.of_text(text, heading, True)
            if cost := data.pop("cost", ""):
                arcs.costs[len(arcs)] = cost
            arcs.add(index[source], index[target], text, rate)
            shapes.append((_number(data, "bend"), _number(data, "label_at")))
        for repeated in ("label", "weight") if key == "rate" else ():
            data.pop(repeated, None)
    if edges and key != "rate":
        tell(tr("The rates are taken from the edges' attribute “{name}”.", name=key))
        tell_if_probabilities(arcs, tell)
    return shapes


def _no_rate(key: str, others: str) -> InputError:
    message = tr("this edge has no rate: give it the attribute “{name}”", name=key)
    return InputError(f"{message}. {tr('The edges have: {names}', names=others)}" if others else message)


def _rate(text: str, parameters: dict[str, str | None]) -> str:
    """A label such as `λ = 0.1` gives the parameter its value too."""
    left, equals, value = (part.strip() for part in " ".join(text.split()).partition("="))
    if not (equals and (name := name_or_none(left))):
        return " ".join(text.split())
    number_of(value)
    if parameters.setdefault(name, value) != value:
        raise InputError(tr("there is a parameter {name} already", name=display_name(name)))
    return left


def _parameters(text: str) -> dict[str, str | None]:
    """`lambda = 1e-3; mu = ?`"""
    with place("parameters"):
        pairs = [part.partition("=") for part in re.split(r"(?<!\\);", text) if part.strip()]
        return {parse_name(name): value.strip(" ?") or None for name, _, value in pairs}
