import pytest

from app.course.sources import sources_from_text
from app.files.model_file import write_model
from app.window.features.course.random_variants_dialog import DrawingDialog
from app.window.settings import remembered
from tests.models import diagram
from tests.tables import read_table


@pytest.fixture
def page(window, settle):
    page = window.show_panel("course")
    settle()
    return page


@pytest.fixture
def own_page(page, dialogs, settle, tmp_path):
    """With a table of two schemes and no models."""
    (tmp_path / "own.csv").write_text("Variant;λ_A;λ_A_SB;μ_A\n1.1;0,5;0,25;1\n2.1;0,5;;2\n", "utf-8")
    dialogs.paths.append(tmp_path / "own.csv")
    page.source.open_button.click()
    settle()
    return page


def column(table, position):
    return [table.text(row, position) for row in range(table.cells.rowCount())]


def type_structure(page, row, text, settle):
    cells = page.schemes.table.cells
    cells.setData(cells.index(row, 1), text)
    settle()


def test_the_example_course_is_answered_and_marked_as_one(page, dialogs, tmp_path):
    assert column(page.answers, 2)[16] == "0.926259" and "examples only" in page.source.notes.text()
    dialogs.paths.append(tmp_path / "answers.xlsx")
    page.output.answers_button.click()
    assert len(read_table(tmp_path / "answers.xlsx")) == 41


def test_typed_schemes_are_warm_where_the_table_says_so(own_page, settle):
    assert column(own_page.answers, 0) == [] and not own_page.output.handouts_button.isEnabled()
    for row in (0, 1):
        type_structure(own_page, row, "standby(2*A)", settle)
    # MTTF = (2λ + λ̃ + μ) / (λ(λ + λ̃))
    assert column(own_page.answers, 3) == ["6", "12"]
    assert column(own_page.schemes.table, 3) == ["typed", "typed; cold standby"]
    assert sources_from_text(remembered("course")) == own_page.current.sources


def test_a_heading_is_corrected_and_remembered(own_page, settle):
    type_structure(own_page, 0, "A", settle)
    assert column(own_page.headings, 3)[0] == "the rate λ_A" and column(own_page.answers, 3) == ["2"]
    cells = own_page.headings.cells
    for heading, holds, mttf in (("MTBF_A, day", "the mean time 1/λ_A", "12"), ("", "the rate λ_A", "2")):
        cells.setData(cells.index(0, 2), heading)
        settle()
        assert column(own_page.headings, 3)[0] == holds and column(own_page.answers, 3) == [mttf]
        assert sources_from_text(remembered("course")) == own_page.current.sources


def test_a_mistyped_structure_stays_to_be_mended(own_page, settle):
    type_structure(own_page, 0, "parallel(2*A", settle)
    assert column(own_page.schemes.table, 1)[0] == "parallel(2*A" and column(own_page.answers, 3) == []
    assert own_page.schemes.note.text().startswith("Scheme 1: ")


def test_a_scheme_from_a_file_is_corrected_and_written_out(own_page, dialogs, settle, tmp_path):
    write_model(diagram("1 2 a; 2 1 μ_A", down="2", a="9"), tmp_path / "one.sojourn")
    dialogs.paths.append(tmp_path / "one.sojourn")
    own_page.schemes.file_button.click()
    settle()
    assert column(own_page.answers, 3) == ["—"] and not own_page.output.handouts_button.isEnabled()
    own_page.matches.boxes["a"].activated.emit(1)
    settle()
    assert column(own_page.answers, 3) == ["4"]

    (tmp_path / "keys").mkdir()
    (tmp_path / "keys" / "answers.xlsx").write_text("mine")
    for answers in ([], ["Replace"]):
        assert not (tmp_path / "keys" / "key-1.1.pdf").exists()
        dialogs.paths.append(tmp_path)
        dialogs.answers += answers
        own_page.output.handouts_button.click()
        settle()
    written = sorted(path.relative_to(tmp_path).as_posix() for path in tmp_path.rglob("*.pdf"))
    assert written == ["all-sheets.pdf", "keys/key-1.1.pdf", "sheets/sheet-1.1.pdf"]


def test_new_variants_are_drawn_and_saved_as_a_course(page, dialogs, settle, tmp_path):
    page.draw_button.click()
    dialog = page.findChild(DrawingDialog)
    dialog.count.setValue(2)
    dialog.draw_button.click()
    settle()
    drawn = column(page.answers, 2)
    assert len(set(drawn)) == 20
    dialogs.paths.append(tmp_path / "spring.xlsx")
    page.save_button.click()
    settle()
    assert page.source.name.text() == "spring.xlsx" and column(page.answers, 2) == drawn
    assert len(list(tmp_path.glob("scheme-*.sojourn"))) == 10


def test_a_table_that_has_gone_leaves_no_old_answers(own_page, settle, tmp_path):
    type_structure(own_page, 0, "A", settle)
    assert column(own_page.answers, 3) == ["2"]
    (tmp_path / "own.csv").unlink()
    own_page.current.reload()
    settle()
    assert column(own_page.answers, 3) == [] and "own.csv" in own_page.source.notes.text()
