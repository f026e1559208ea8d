"""The studies of one document, a tab for each."""

from PySide6.QtWidgets import QStackedWidget, QTabBar, QWidget

from app.studies.catalogue import TITLES
from app.studies.settings import studies_of
from app.window.document import Document
from app.window.feature import Workspace
from app.window.features.studies import simple_pages
from app.window.features.studies.comparison_page import ComparisonPage
from app.window.features.studies.inspection_page import InspectionPage
from app.window.features.studies.study_page import StudyPage
from app.window.features.studies.sweep_page import SweepPage
from app.window.widgets.panes import stacked
from solvers.common.translation import tr

_PAGES = (
    simple_pages.PeriodicityPage,
    InspectionPage,
    simple_pages.SafetyPage,
    simple_pages.PhasesPage,
    ComparisonPage,
    SweepPage,
    simple_pages.GoalPage,
    simple_pages.SensitivityPage,
    simple_pages.ImportancePage,
    simple_pages.PromisePage,
    simple_pages.CurvesPage,
    simple_pages.SimulationPage,
    simple_pages.AssumptionPage,
)


class StudiesPanel(QWidget):
    def __init__(self, document: Document, workspace: Workspace) -> None:
        super().__init__()
        self._document, self._workspace = document, workspace
        self._built: dict[str, StudyPage] = {}
        self.tabs = QTabBar(expanding=False, usesScrollButtons=True)
        for page in _PAGES:
            self.tabs.addTab(tr(TITLES[page.study]))
        self._stack = QStackedWidget()
        stacked(self.tabs, self._stack, grow=self._stack, into=self)
        diagram = document.diagram
        ready = (page.study for page in _PAGES if studies_of(diagram)[page.study].present)
        self.tabs.currentChanged.connect(self._raise)
        timed = "phases" if diagram.has_phases else "safety" if diagram.has_tests else "inspection"
        self.show_study(timed if diagram.has_timeline else next(ready, _PAGES[0].study))

    @property
    def page(self) -> StudyPage:
        return self._built[_PAGES[self.tabs.currentIndex()].study]

    def show_study(self, study: str) -> StudyPage:
        self.tabs.setCurrentIndex([page.study for page in _PAGES].index(study))
        self._raise()
        return self.page

    def _raise(self) -> None:
        page = _PAGES[self.tabs.currentIndex()]
        if page.study not in self._built:
            self._built[page.study] = page(self._document, self._workspace)
            self._stack.addWidget(self._built[page.study])
        self._stack.setCurrentWidget(self.page)


def open_study(study: str, workspace: Workspace) -> None:
    panel = workspace.show_panel("studies")
    assert isinstance(panel, StudiesPanel)
    panel.show_study(study)
