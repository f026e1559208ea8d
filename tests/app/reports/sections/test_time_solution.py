from dataclasses import replace

from app.reports.report import report_document
from tests.app.reports.test_report import HOMEWORK, hot_pair, prose


def test_the_homework_derives_the_vectors_once_and_the_constants_for_each_start():
    text = prose(report_document(hot_pair(), replace(HOMEWORK, method="eigenvectors")))
    assert text.count("this is the characteristic equation") == 1
    assert text.count("it must give the start probabilities") == 2
    assert "partial fractions" not in text


def test_a_method_that_does_not_apply_is_told_to_the_student_alone():
    gaps = []
    text = prose(report_document(hot_pair(), replace(HOMEWORK, method="integrating-factor"), gaps=gaps))
    assert "does not apply" in gaps[0] and len(gaps) == 1
    assert "does not apply" not in text and "partial fractions" in text
