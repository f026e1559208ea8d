"""Asking for files, starting from the folder last used. `kinds` maps ".pdf" to its description."""

from collections.abc import Mapping
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QTimer
from PySide6.QtWidgets import QApplication, QFileDialog, QWidget

from app.window.settings import remember, remembered
from app.window.widgets.messages import ask
from solvers.common.translation import tr


def ask_save_path(
    parent: QWidget, title: str, name: str, kinds: Mapping[str, str], folder: Path | None = None
) -> Path | None:
    """A path that ends in one of `kinds`. `name` is the suggestion, without its extension."""
    filters = {f"{description} (*{suffix})": suffix for suffix, description in kinds.items()}
    stem = "".join(" " if c in '<>:"/\\|?*' or not c.isprintable() else c for c in name[:80]).strip()
    QTimer.singleShot(0, _translate_labels)
    text, chosen = QFileDialog.getSaveFileName(
        parent, title, str((folder or _folder()) / stem), ";;".join(filters)
    )
    if not text:
        return None
    path = Path(text)
    if path.suffix.lower() not in kinds:
        path = path.with_name(path.name + filters.get(chosen, next(iter(kinds))))
        # The dialog asked about the name as typed, not about this one.
        question = tr("“{name}” exists already. Replace it?", name=path.name)
        if path.exists() and ask(parent, question, [tr("Replace")]) is None:
            return None
    remember("folder", str(path.parent))
    return path


def ask_open_paths(parent: QWidget, title: str, kinds: Mapping[str, str]) -> list[Path]:
    QTimer.singleShot(0, _translate_labels)
    texts, _ = QFileDialog.getOpenFileNames(parent, title, str(_folder()), _open_filters(kinds))
    if texts:
        remember("folder", str(Path(texts[0]).parent))
    return [Path(text) for text in texts]


def ask_open_path(parent: QWidget, title: str, kinds: Mapping[str, str]) -> Path | None:
    QTimer.singleShot(0, _translate_labels)
    text, _ = QFileDialog.getOpenFileName(parent, title, str(_folder()), _open_filters(kinds))
    if text:
        remember("folder", str(Path(text).parent))
    return Path(text) if text else None


def ask_folder(parent: QWidget, title: str) -> Path | None:
    QTimer.singleShot(0, _translate_labels)
    text = QFileDialog.getExistingDirectory(parent, title, str(_folder()))
    return Path(text) if text else None


def _translate_labels() -> None:
    """Qt's catalogues have these two labels only without the accelerators that its own dialog gives them."""
    if isinstance(dialog := QApplication.activeModalWidget(), QFileDialog):
        labels = QFileDialog.DialogLabel
        for label, text in ((labels.LookIn, "Look in:"), (labels.FileType, "Files of type:")):
            if (translated := QCoreApplication.translate("QFileDialog", text)) != text:
                dialog.setLabelText(label, translated)


def _open_filters(kinds: Mapping[str, str]) -> str:
    every = " ".join(f"*{suffix}" for suffix in kinds)
    each = [f"{description} (*{suffix})" for suffix, description in kinds.items()]
    return ";;".join([f"{tr('All readable files')} ({every})", *each, f"{tr('All files')} (*)"])


def _folder() -> Path:
    last = Path(remembered("folder") or Path.cwd())
    return last if last.is_dir() else Path.home()
