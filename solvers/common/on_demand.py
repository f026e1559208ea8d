"""A frozen dataclass whose fields are worked out when they are first read."""

from collections.abc import Callable
from dataclasses import fields
from typing import TYPE_CHECKING, Any, Self


class OnDemand:
    """A base for such a class. An instance that is built in the usual way is an ordinary one.

    Whatever looks at the whole instance works out every field: `==`, `repr`, `vars`, `asdict`, `replace`,
    `copy` and pickle.
    """

    # A slot, so that `vars` holds the fields alone.
    __slots__ = ("_read_field",)

    @classmethod
    def _on_demand(cls, read: Callable[[str], object]) -> Self:
        """`read` gives the value of the field with a name."""
        instance = object.__new__(cls)
        object.__setattr__(instance, "_read_field", read)
        return instance

    def __getstate__(self) -> dict[str, Any]:
        return vars(self)

    if not TYPE_CHECKING:  # which would take every name for an attribute

        def __getattribute__(self, name):
            own = object.__getattribute__
            if name == "__dict__" or name in type(self).__dataclass_fields__:
                known, read = own(self, "__dict__"), getattr(self, "_read_field", None)
                if read and name == "__dict__":
                    ordered = {each.name: getattr(self, each.name) for each in fields(self)}
                    object.__setattr__(self, "__dict__", ordered)
                    object.__setattr__(self, "_read_field", None)
                elif read and name not in known:
                    known[name] = read(name)
            return own(self, name)
