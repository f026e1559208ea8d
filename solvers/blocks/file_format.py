"""Whether a model's blocks use anything that a file of format 1 cannot hold."""

import re

from solvers.blocks.structure import plain_name
from solvers.model.diagram import Diagram
from solvers.model.section_values import REDUNDANCY_KEYS

# By the text, so that a structure with a slip in it counts too.
_OPENING = re.compile(r"([^\W\d_]+)\s*\(\s*([0-9]+\s*[,;])?")


def has_redundancy(diagram: Diagram) -> bool:
    """Pools, bridges, or components with more than their three rates."""
    if any(entry.get(key) is not None for entry in diagram.components.values() for key in REDUNDANCY_KEYS):
        return True
    sections = (diagram.sections.get(key) for key in ("blocks", "life"))
    texts = (str(section.get("structure")) for section in sections if isinstance(section, dict))
    groups = ((plain_name(word).lower(), k) for text in texts for word, k in _OPENING.findall(text))
    return any(word == "bridge" or (word == "standby" and k) for word, k in groups)
