from dataclasses import replace

from app.reports.report import report_document
from tests.app.reports.test_report import HOMEWORK, hot_pair, only, prose
from tests.models import diagram


def test_the_homework_derives_the_vectors_once_and_the_constants_for_each_start():
    text = prose(report_document(hot_pair(), replace(HOMEWORK, method="eigenvectors")))
    assert text.count("this is the characteristic equation") == 1
    assert text.count("gives the start probabilities") == 2
    assert "partial fractions" not in text


def test_a_method_that_does_not_apply_is_told_to_the_student_alone():
    gaps = []
    text = prose(report_document(hot_pair(), replace(HOMEWORK, method="integrating-factor"), gaps=gaps))
    assert "does not apply" in gaps[0] and len(gaps) == 1
    assert "does not apply" not in text and "partial fractions" in text


def test_with_laws_the_integrals_are_given_and_no_method():
    gaps, model = [], diagram("1 2 weibull(2, 200); 2 3 0.001", "3")
    text = prose(report_document(model, replace(only("time"), method="eigenvectors"), gaps=gaps))
    assert "where its derivative is 0" in text
    assert gaps == [
        "The method “Eigenvectors” is not written out, as this model has no closed forms in time."
    ]
