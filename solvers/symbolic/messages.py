"""What passes between a program and its symbolic process."""

import io
import pickle
from dataclasses import dataclass
from typing import IO, Any

from solvers.symbolic.forms import Budget
from solvers.symbolic.problem import Problem

_HEADER = 8
_MODULES = {
    "decimal",
    "fractions",
    "solvers.notation.nodes",
    "solvers.symbolic.forms",
    "solvers.symbolic.messages",
    "solvers.symbolic.problem",
    "solvers.symbolic.tree",
}


@dataclass(frozen=True)
class Request:
    problem: Problem
    budget: Budget
    language: str
    method: str = "laplace"


@dataclass(frozen=True)
class Ready:
    """Sent once. On Windows the process that works may be a child of the one that was started."""

    process_id: int


@dataclass(frozen=True)
class Stage:
    title: str
    done: float


@dataclass(frozen=True)
class Found:
    """The fields of ClosedForms that have changed."""

    fields: dict[str, Any]


@dataclass(frozen=True)
class Finished:
    # The traceback of a fault in the program.
    fault: str = ""


def send(stream: IO[bytes], message: object) -> None:
    data = pickle.dumps(message, pickle.HIGHEST_PROTOCOL)
    stream.write(len(data).to_bytes(_HEADER) + data)
    stream.flush()


def receive(stream: IO[bytes]) -> Any:
    """The next message; None once the other side is gone."""
    size = int.from_bytes(stream.read(_HEADER))
    data = stream.read(size)
    return _DataOnly(io.BytesIO(data)).load() if data and len(data) == size else None


class _DataOnly(pickle.Unpickler):
    """Both ends are this program, and a user's text travels only as strings; still, nothing else is built."""

    def find_class(self, module: str, name: str) -> Any:
        if module in _MODULES or (module, name) == ("builtins", "complex"):
            found = super().find_class(module, name)
            if isinstance(found, type) and found.__module__ == module:
                return found
        raise pickle.UnpicklingError(f"{module}.{name}")
