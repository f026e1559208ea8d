import pytest

from app.course.corrections import write_corrections
from app.course.course import write_course
from app.course.sources import Sources, load_course, with_corrections_of

FIRST = "Variant;λ;μ\n1;0,5;200\n2;0,25;400"


@pytest.mark.parametrize(
    ("table", "repair", "note"),
    [
        (FIRST, 0.2, "still read as"),
        ("Variant;μ;λ\n1;200;0,5\n2;500;0,25", 0.2, "still read as"),
        ("Variant;λ;μ\n1;0,5;0,2\n2;0,25;0,4", 0.2, "does not fit"),
        (FIRST.replace("μ", "μ, 1/h"), 200, "does not fit this table. Every value of μ differs"),
    ],
    ids=["same", "moved", "applied", "renamed"],
)
def test_a_saved_correction_passes_to_the_next_table_or_is_named(table, repair, note, tmp_path):
    first, path = load_course(Sources(FIRST, headings={"C: μ": "μ·10³"})), tmp_path / "variants.csv"
    write_course(first.course, path)
    write_corrections(first.corrections, path)
    saved = load_course(Sources(path))
    assert saved.course.table.variants == first.course.table.variants
    sources, notes = with_corrections_of(saved, Sources(table))
    assert float(load_course(sources).course.table.variants[0].entries["mu"].value) == repair
    assert note in " ".join(notes)
