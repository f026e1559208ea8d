from app.reports.document import Heading, Picture
from app.reports.options import ReportOptions
from app.reports.report import report_document
from tests.models import diagram


def test_the_plot_comes_before_the_optimum_and_zeros_are_not_added_up():
    model = diagram("1 2 a; 2 3 b", "3", a="0.002", b="0.005")
    blocks = report_document(model, ReportOptions(preset="homework", method="integrating-factor")).blocks
    [plot] = [
        i for i, b in enumerate(blocks) if isinstance(b, Picture) and "Point availability" in str(b.caption)
    ]
    assert [b.text for b in blocks[:plot] if isinstance(b, Heading)][-1] == "Point availability"
    assert Heading("The optimum from a zero derivative", 3) in blocks[plot:]
    assert "0.00000000000" not in repr([b for b in blocks if not isinstance(b, Picture)])
